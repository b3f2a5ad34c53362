// A select with written-out options, where the element's own list is the only index. The options never change the
// model, and cause a rendering only if the model's own comes or goes: so an `ng-selected` has the last word.
import { changeDirective, wrapLinks } from '../definitions.ts';
import { listOf } from '../lists.ts';
import type { Feature } from '../setup.ts';
import { takeOverSelects, type Presenter, type Select } from './take-over.ts';

interface Options extends Presenter {
  arrived(option: HTMLOptionElement): void;
  left(option: HTMLOptionElement): void;
}

const presenters = new WeakMap<Node, Options>();
/** What `ng-value` gave an option, where the element keeps only the text. */
const boundValues = new WeakMap<Node, unknown>();

const describe = (value: unknown): string =>
  angular.isObject(value)
    ? ((value as { $$hashKey?: string }).$$hashKey ?? 'object')
    : `${typeof value}:${String(value)}`;

const standsFor = (option: HTMLOptionElement, value: unknown): boolean =>
  option.value === value || (value !== undefined && boundValues.get(option) === value);

function presentOptions({ node, model, scope, isMultiple }: Select, relied: () => void): Options {
  const unknown = document.createElement('option');
  // An option is told of its end while it is still in the list.
  const gone = new WeakSet<Node>([unknown]);
  const options = (): HTMLOptionElement[] => listOf(node.options).filter((option) => !gone.has(option));
  const find = (value: unknown): HTMLOptionElement | undefined => options().find((option) => standsFor(option, value));
  const isWanted = (value: unknown): boolean =>
    [model.$viewValue ?? ''].flat().some((each) => String(each) === String(value));
  const renderFor = (value: unknown): void => void (isWanted(value) && !scope.$$destroyed && model.$render());

  function showOne(value: unknown): void {
    const option = find(value ?? '');
    if (option) unknown.remove();
    else {
      unknown.value = `? ${describe(value)} ?`;
      node.prepend(unknown);
    }
    node.selectedIndex = (option ?? unknown).index;
    if (option?.value === '') option.setAttribute('selected', 'selected');
  }

  function showMany(values: unknown): void {
    const list = Array.isArray(values) ? values : [];
    for (const option of options()) option.selected = list.some((value) => standsFor(option, value));
  }

  function readValue(): unknown {
    const chosen = options().filter((option) => option.selected);
    unknown.remove();
    if (chosen.some((option) => boundValues.has(option) && boundValues.get(option) !== option.value)) relied();
    return isMultiple ? chosen.map((option) => option.value) : node.value;
  }

  return {
    readValue,
    writeValue: isMultiple ? showMany : showOne,
    hasOption: (value) => Boolean(find(value)),
    addOption: renderFor,
    removeOption: renderFor,
    arrived(option) {
      // The selected option may be the one whose value has changed.
      if (isWanted(option.value)) renderFor(option.value);
      else if (option.selected && !isMultiple && !option.hasAttribute('selected')) model.$render();
    },
    left(option) {
      gone.add(option);
      if (!isWanted(option.value) || scope.$$destroyed) return;
      model.$render();
      scope.$$postDigest(
        () => node.isConnected && option.value && !find(option.value) && !scope.$$destroyed && relied(),
      );
    },
  };
}

export const optionsLeaveModel: Feature = {
  advice:
    DEV &&
    "A select keeps its model when the chosen <option> goes, or takes an option's ng-value as text. " +
      'Expect null, and the value itself.',
  install(setup) {
    takeOverSelects(
      setup,
      (attrs) => !attrs.ngOptions,
      (select) => {
        const presenter = presentOptions(select, setup.relied);
        presenters.set(select.node, presenter);
        const { arrived: _arrived, left: _left, ...methods } = presenter;
        return methods;
      },
    );

    changeDirective(setup, 'option', (definition, services) => {
      const interpolate = services.get('$interpolate');
      wrapLinks(definition, {
        post({ scope, element, attrs }, link) {
          const option = element[0] as HTMLOptionElement;
          const presenter = presenters.get(option.closest('select')!);
          if (!presenter) return link();

          const text = 'value' in attrs || attrs.ngValue ? undefined : interpolate(option.text, true);
          if (text) scope.$watch(text as never, (value) => attrs.$set('value', value));
          let isAnnounced = false;
          attrs.$observe('value', (value) => {
            if (attrs.ngValue) boundValues.set(option, value);
            if (!isAnnounced || attrs.ngValue || text || option.value !== first) presenter.arrived(option);
            isAnnounced = true;
          });
          const first = option.value;
          if (!text && !('value' in attrs)) presenter.arrived(option);
          element.on('$destroy', () => presenter.left(option));
        },
      });
    });
  },
};
