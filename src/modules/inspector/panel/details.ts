// What is shown of the selected component: one tree, with a section for each kind of thing.
import type { IFormController, INgModelController } from 'angular';
import { nearestComponent } from '../page/components.ts';
import { attributeOf, dataOf, elementsUnder, tagOf } from '../page/nodes.ts';
import type { Part } from '../page/outline.ts';
import { baseOf, scopeOf } from '../page/scopes.ts';
import { expressionOf } from '../page/watchers.ts';
import { count } from '../text.ts';
import type { Scope } from '../types.ts';
import { paged, type Item } from './tree.ts';
import type { Values } from './values.ts';

const SCOPE_LINKS = ['$id', '$parent', '$root'];

const namesOn = (scope: Scope): string[] =>
  Object.keys(scope).filter((key) => !key.startsWith('$$') && !SCOPE_LINKS.includes(key));

const section = (label: string, items: Item[], note?: string): Item[] =>
  items.length ? [{ key: label, label, note, tone: 'section', startsOpen: true, children: () => items }] : [];

function bindings({ definition, controller, scope, element }: Part, values: Values): Item[] {
  const { isolateScope, bindToController } = definition?.$$bindings ?? {};
  const on = (owner: object | undefined, inputs: typeof isolateScope = {}): Item[] =>
    Object.entries(inputs).map(([name, { mode, attrName }]) => ({
      ...values.property(owner ?? {}, name),
      key: `${name} ${owner === scope}`,
      note: `${mode} ${attributeOf(element, attrName) ?? '(not given)'}`,
    }));
  return [...on(scope, isolateScope), ...on(controller, bindToController)];
}

/** Each name once, from the nearest scope that has it. */
function inherited(start: Scope, values: Values): Item[] {
  const holders = new Map(namesOn(start).map((name) => [name, start]));
  for (let scope = baseOf(start); scope; scope = baseOf(scope)) {
    for (const name of namesOn(scope)) if (!holders.has(name)) holders.set(name, scope);
  }
  const entries = [...holders].filter(([, holder]) => holder !== start);
  return paged(entries.length, (index) => {
    const [name, holder] = entries[index];
    return { ...values.property(holder, name), note: holder === holder.$root ? '$rootScope' : `scope ${holder.$id}` };
  });
}

function control(element: Element, index: number, values: Values): Item {
  const data = dataOf(element);
  const model = data.$ngModelController as INgModelController | undefined;
  const form = data.$formController as IFormController | undefined;
  const state = (model ?? form)!;
  const errors = Object.keys(state.$error).join(', ');
  const words = [
    state.$pending ? 'pending' : state.$valid ? 'valid' : `invalid (${errors})`,
    state.$dirty ? 'dirty' : 'pristine',
    model?.$touched && 'touched',
    form?.$submitted && 'submitted',
  ];
  return {
    key: String(index),
    label: state.$name || attributeOf(element, 'ngModel') || tagOf(element),
    value: words.filter(Boolean).join(', '),
    note: model ? 'field' : 'form',
    tone: state.$invalid ? 'invalid' : undefined,
    children: () => values.properties(state, model ? ['$viewValue', '$modelValue', '$error'] : ['$error']),
  };
}

function forms({ element, parent }: Part, values: Values): Item[] {
  const controls = [element, ...elementsUnder(element)].filter((each) => {
    const { $ngModelController, $formController } = dataOf(each);
    if (!$ngModelController && !$formController) return false;
    const owner = nearestComponent(each);
    return owner ? owner.element === element : !parent;
  });
  return paged(controls.length, (index) => control(controls[index], index, values));
}

function watchers({ scopes, app }: Part): Item[] {
  const counts = new Map<string, number>();
  for (const watcher of scopes.flatMap(app.internals.watchersOf)) {
    const expression = expressionOf(watcher);
    counts.set(expression, (counts.get(expression) ?? 0) + 1);
  }
  const entries = [...counts].sort((a, b) => b[1] - a[1]);
  return paged(entries.length, (index) => {
    const [label, times] = entries[index];
    return { key: label, label, note: `× ${count(times)}`, tone: 'watcher' };
  });
}

/** `picked` is an element in the component, which may have a scope of its own, as a list's row has. */
export function detailsOf(part: Part, picked: Element | undefined, values: Values): Item[] {
  const scope = (picked && scopeOf(picked)) ?? part.scope;
  const total = count(part.watchers);
  return [
    ...section('Bindings', bindings(part, values)),
    ...section('Forms', forms(part, values)),
    ...section('Controller', part.controller ? values.properties(part.controller) : []),
    ...section('Scope', values.properties(scope, namesOn(scope)), `scope ${scope.$id}`),
    ...section('Inherited', inherited(scope, values)),
    ...(part.watchers
      ? [{ key: 'Watchers', label: 'Watchers', note: total, tone: 'section', children: () => watchers(part) }]
      : []),
  ];
}
