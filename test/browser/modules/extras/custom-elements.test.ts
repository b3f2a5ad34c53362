import { expect, onTestFinished, test, vi } from 'vitest';
import { logging, startExtras } from './support.ts';

let tagCount = 0;
const expectText = (element, text) => vi.waitFor(() => expect(element.textContent).toBe(text));

/** An app with the component `cart`, a fresh tag, and a place outside the app for other code's HTML. */
function start({ html = (_tag) => '', defines = true, more = (_module) => {} } = {}) {
  const tag = `shop-cart${++tagCount}`;
  const log = [];
  const setup = (module) => {
    module.component('cart', {
      bindings: { items: '<', label: '@shopName', onCheckOut: '&' },
      controller: logging(log),
      template: '<button ng-click="$ctrl.onCheckOut({total: 9})">{{$ctrl.label}}:{{$ctrl.items}}</button>',
    });
    if (defines) module.run(['$customElements', (elements) => elements.define(tag, 'cart')]);
    more(module);
  };
  const app = startExtras(html(tag), { setup });
  const outside = document.body.appendChild(document.createElement('div'));
  onTestFinished(() => outside.remove());
  function write(attributes = '') {
    outside.innerHTML = `<${tag} ${attributes}>fallback</${tag}>`;
    return outside.firstChild;
  }
  return { ...app, tag, log, outside, write, define: app.get('$customElements').define };
}

test('attributes and properties feed the bindings, and changes come together', async () => {
  const { write, log } = start();
  const element = write('shop-name="A" items="[1]"');
  await expectText(element, 'A:[1]');
  expect([element.shopName, element.items]).toEqual(['A', [1]]);
  element.items = [1, 2];
  element.setAttribute('shop-name', 'B');
  await expectText(element, 'B:[1,2]');
  element.removeAttribute('shop-name');
  await expectText(element, ':[1,2]');
  expect(log).toEqual(['changes items=1 label=A', 'changes items=1,2 label=B', 'changes label=']);
});

test.each(['nodeType', 'children', 'textContent', 'title'])(
  'a binding may be named %s, as a native member is',
  async (name) => {
    const template = `<b>{{$ctrl.${name}}}</b>`;
    const more = (module) => module.component('leaf', { bindings: { [name]: '<' }, template });
    const { define, tag, write, outside, scope } = start({ defines: false, more });
    define(tag, 'leaf');
    const element = Object.assign(write(), { [name]: 'folder' });
    await expectText(outside, 'folder');
    element[name] = 'file';
    await expectText(outside, 'file');
    element.remove();
    await vi.waitFor(() => expect([element.innerHTML, scope.$$watchersCount]).toEqual(['', 0]));
  },
);

test('& bindings are events that bubble, with the locals as their detail', async () => {
  const { write, outside } = start();
  const [element, heard] = [write(), []];
  outside.addEventListener('check-out', ({ target, detail }) => heard.push([target, detail]));
  await expectText(element, ':');
  element.querySelector('button').click();
  expect(heard).toEqual([[element, { total: 9 }]]);
});

test('removal destroys the scope, a move does not, and a return starts afresh', async () => {
  const { write, outside, log, scope } = start();
  const element = write('items="1"');
  await expectText(element, ':1');
  const button = element.querySelector('button');
  outside.appendChild(document.createElement('p')).append(element);
  element.items = 2;
  await expectText(element, ':2');
  expect(button.isConnected).toBe(true);

  element.remove();
  await expectText(element, '');
  expect([log.at(-1), scope.$$watchersCount]).toEqual(['destroy', 0]);
  outside.append(element);
  await expectText(element, ':2');
});

test('still works when jqLite removes it and puts it back', async () => {
  const { write, outside } = start();
  const [element, heard] = [write(), vi.fn()];
  await expectText(element, ':');
  const old = element.querySelector('button');
  outside.append(angular.element(element).remove()[0]);
  element.addEventListener('check-out', heard);
  await vi.waitUntil(() => !old.isConnected);
  element.querySelector('button').click();
  expect(heard).toHaveBeenCalledOnce();
});

test('an element that leaves at once is never rendered', async () => {
  const { write, log } = start();
  write('items="1"');
  await expectText(write('items="2"'), ':2');
  expect(log).toEqual(['changes items=2 label=undefined']);
});

test('takes up an element, and its properties, from before the definition', async () => {
  const { write, define, tag } = start({ defines: false });
  const element = Object.assign(write('items="1" shop-name="A"'), { items: 2 });
  define(tag, 'cart');
  await expectText(element, 'A:2');
  element.items = 3;
  await expectText(element, 'A:3');
});

test('a copy of its markup renders once', async () => {
  const { write, outside } = start();
  await expectText(write('items="1"'), ':1');
  outside.innerHTML = outside.innerHTML.replace('items="1"', 'items="2"');
  await expectText(outside, ':2');
});

test('attributes are data, even when the markup around is compiled afterwards', async () => {
  const { write, outside, get, scope } = start();
  const element = write('items="1 + 1"');
  element.shopName = '{{2 + 2}}';
  await expectText(element, '{{2 + 2}}:1 + 1');
  scope.$apply(() => get('$compile')(outside)(scope));
  expect(element.textContent).toBe('{{2 + 2}}:1 + 1');
});

test("works in the app's own templates", async () => {
  const app = start({
    html: (tag) => `<${tag} shop-name="{{1 + 1}}" ng-prop-items="n" ng-on-check-out="n = $event.detail.total"></${tag}>
      <${tag} ng-repeat="x in ['a', 'b']" shop-name="{{x}}"></${tag}>`,
  });
  await vi.waitFor(() => expect(app.texts('button')).toEqual(['2:', 'a:', 'b:']));
  expect(app.log[0]).toBe('changes items=undefined label=2');
  app.find('button').click();
  expect(app.texts('button')[0]).toBe('2:9');
});

test('many elements share one digest', async () => {
  const { outside, tag, scope } = start();
  await new Promise((resolve) => scope.$evalAsync(() => setTimeout(resolve)));
  const apply = vi.spyOn(scope, '$apply');
  outside.innerHTML = `<${tag}></${tag}>`.repeat(50);
  await Promise.resolve();
  expect([outside.textContent, apply.mock.calls.length]).toEqual([':'.repeat(50), 1]);
});

test('a lazy component is defined once it has loaded', async () => {
  const load = async () => ({ bindings: { a: '@' }, template: 'lazy {{$ctrl.a}}' });
  const { write, define, tag } = start({ defines: false, more: (module) => module.lazyComponent('myChart', load) });
  await define(tag, 'myChart');
  await expectText(write('a="A"'), 'lazy A');
});

test('a component that fails is reported, and the others render', async () => {
  function controller() {
    throw new Error('broken');
  }
  const app = start({ more: (module) => module.component('broken', { controller }) });
  app.define(`${app.tag}-bad`, 'broken');
  app.outside.innerHTML = `<${app.tag}-bad></${app.tag}-bad><${app.tag} items="1"></${app.tag}>`;
  await expectText(app.outside, ':1');
  expect(app.takeErrors()).toEqual(['broken']);
});

test('refuses an unknown component, and a tag that is invalid, taken, or a directive', () => {
  const { define, tag } = start({ more: (module) => module.component('myList', {}) });
  expect(() => define('shop-other', 'nope')).toThrow('[ngExtras:nocomponent]');
  for (const bad of ['cart', 'Shop-Cart', 'a-<b>', undefined, tag, 'my-list', 'x-cart']) {
    expect(() => define(bad, 'cart')).toThrow('[ngExtras:badtag]');
  }
});

test('an input may have the name of any member of an element', async () => {
  const names = ['hasOwnProperty', 'toString', 'valueOf'];
  for (let owner = HTMLElement.prototype; owner !== Object.prototype; owner = Object.getPrototypeOf(owner)) {
    // The compiler refuses to bind an event handler's name, and nobody names a binding in capitals.
    names.push(...Object.keys(owner).filter((name) => !/^on|_/.test(name)));
  }
  const more = (module) =>
    names.forEach((name, index) =>
      module.component(`leaf${index}`, {
        bindings: { value: `<${name}`, onShow: '&' },
        template: '<b ng-init="$ctrl.onShow({})">{{$ctrl.value}}</b>',
      }),
    );
  const { define, tag, outside, scope } = start({ defines: false, more });
  const shown = vi.fn();
  outside.addEventListener('show', shown);
  const places = names.map((name, index) => {
    define(`${tag}-${index}`, `leaf${index}`);
    const place = outside.appendChild(document.createElement('p'));
    place.append(Object.assign(document.createElement(`${tag}-${index}`), { [name]: name }));
    return place;
  });
  await vi.waitFor(() => expect(places.map((place) => place.textContent)).toEqual(names));
  expect(shown).toHaveBeenCalledTimes(names.length);
  outside.replaceChildren();
  await vi.waitFor(() => expect(scope.$$watchersCount).toBe(0));
});

test.each(['constructor', 'connectedCallback', 'attributeChangedCallback'])('an input named %s is refused', (name) => {
  const more = (module) => module.component('leaf', { bindings: { value: `<${name}` } });
  const { define, tag } = start({ defines: false, more });
  expect(() => define(tag, 'leaf')).toThrow(new RegExp(`^\\[ngExtras:reserved].*${name}`));
  expect(customElements.get(tag)).toBeUndefined();
});
