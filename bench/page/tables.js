// One keyed table, three ways. Each has a `state`, and a `change` that runs a step and brings the page up to date.
import { startApp } from './angular-app.js';

const actionsOn = (state) => ({
  select: (row) => (state.selected = row.id),
  remove: (row) => state.rows.splice(state.rows.indexOf(row), 1),
});

function angularTable(options) {
  const scope = startApp(
    `<table><tbody>
      <tr ng-repeat="row in vm.rows track by row.id" ng-class="{danger: row.id === vm.selected}">
        <td>{{row.id}}</td>
        <td><a ng-click="vm.select(row)">{{row.label}}</a></td>
        <td><a ng-click="vm.remove(row)"><span class="icon"></span></a></td>
        <td></td>
      </tr>
    </tbody></table>`,
    options,
  );
  const state = (scope.vm = { rows: [], selected: 0 });
  Object.assign(state, actionsOn(state));
  return { state, change: (step) => scope.$apply(() => step(state)) };
}

/** With a shallow ref, which is the faster way to hold a big list in Vue. */
function vueTable() {
  const state = { rows: [], selected: 0 };
  const model = Vue.shallowRef(state);
  const template = `<table><tbody>
    <tr v-for="row in model.rows" :key="row.id" :class="{danger: row.id === model.selected}">
      <td>{{row.id}}</td>
      <td><a @click="select(row)">{{row.label}}</a></td>
      <td><a @click="remove(row)"><span class="icon"></span></a></td>
      <td></td>
    </tr>
  </tbody></table>`;
  Vue.createApp({ template, setup: () => ({ model, ...actionsOn(state) }) }).mount(
    document.body.appendChild(document.createElement('div')),
  );
  return {
    state,
    change(step) {
      step(state);
      Vue.triggerRef(model);
      return Vue.nextTick();
    },
  };
}

/** The limit: code that is told what changed, and touches only that. */
function domTable() {
  const state = { rows: [], selected: 0 };
  const actions = actionsOn(state);
  const body = document.body.appendChild(document.createElement('table')).createTBody();
  const template = document.createElement('tr');
  template.innerHTML = '<td> </td><td><a> </a></td><td><a><span class="icon"></span></a></td><td></td>';
  let selected;

  function append(rows) {
    for (const row of rows) {
      const node = template.cloneNode(true);
      const link = node.firstChild.nextSibling.firstChild;
      node.firstChild.firstChild.nodeValue = row.id;
      link.firstChild.nodeValue = row.label;
      link.addEventListener('click', () => actions.select(row));
      link.parentNode.nextSibling.firstChild.addEventListener('click', () => actions.remove(row));
      body.append(node);
    }
  }

  const patches = {
    all() {
      body.textContent = '';
      append(state.rows);
    },
    tail: () => append(state.rows.slice(body.rows.length)),
    labels(indexes) {
      for (const index of indexes) body.rows[index].cells[1].firstChild.firstChild.nodeValue = state.rows[index].label;
    },
    selection([index]) {
      selected?.classList.remove('danger');
      (selected = body.rows[index]).classList.add('danger');
    },
    gone: ([index]) => body.rows[index].remove(),
    swapped([first, second]) {
      const [a, b] = [body.rows[first], body.rows[second]];
      const afterB = b.nextSibling;
      a.before(b);
      body.insertBefore(a, afterB);
    },
  };
  return {
    state,
    change(step) {
      const [patch, ...indexes] = step(state);
      patches[patch](indexes);
    },
  };
}

export const TABLES = { gradian: angularTable, angularjs: angularTable, vue: vueTable, dom: domTable };
