// Finds the app's functions that the injector calls.
import type { App } from '../app/app.ts';
import { entriesOf } from '../app/directives.ts';
import { memoize } from '../collections.ts';
import { isConstant, slice, wholeOf, type Excerpt } from '../files/excerpt.ts';
import { injectableOf, implicitName, type Injectable } from '../scripts/injectable.ts';
import { placeOf, scriptOf } from '../scripts/script.ts';
import { textOf } from '../scripts/strings.ts';
import { isFunction, parameterOf, type Member, type Node } from '../scripts/syntax.ts';

export interface Injected extends Injectable {
  /** Whether it may be given more than services, as a controller is by a route's `resolve`. */
  takesLocals: boolean;
  /** Whether it is known to be called by AngularJS's injector. */
  isCertain: boolean;
}

export const injectedIn = memoize((app: App): Injected[] => {
  const { values } = app;
  const found = new Map<Node, Injected>();
  function add(node: Node | undefined, takesLocals: boolean, isCertain = true): void {
    const injectable = node && injectableOf(node, values);
    const key = injectable && (injectable.annotation?.list ?? injectable.target);
    if (key && !found.has(key) && scriptOf(key).isOwn) found.set(key, { ...injectable, takesLocals, isCertain });
  }

  for (const { method, value, isCertain } of app.registrations) {
    if (!isCertain || !value || ['value', 'constant', 'component'].includes(method)) continue;
    add(value, method === 'controller');
    if (method !== 'provider') continue;
    const type = injectableOf(value, values)?.target;
    add(type ? values.field(type, '$get') : values.property(value, '$get'), false);
  }
  for (const { controller, fields } of app.views.filter(({ isCertain }) => isCertain)) {
    if (controller && 'type' in controller) add(controller, true);
    const resolve = fields('resolve');
    // Some dialogs pass a function that is in `resolve` on as it is, so only a route's is surely injected.
    const isRoute = fields('url') !== undefined || fields('templateUrl') !== undefined;
    for (const { node } of resolve ? entriesOf(values.resolve(resolve), values) : []) {
      add(node.type === 'ObjectProperty' ? node.value : node, true, isRoute);
    }
  }
  // Whatever else is annotated is injected somewhere.
  for (const { arrays, writes, classes } of app.ownScripts) {
    const annotated = [
      ...arrays.filter(
        ({ elements }) => elements[0]?.type === 'StringLiteral' && isFunction(elements.at(-1) ?? undefined),
      ),
      ...(writes.get('$inject') ?? []).map(({ left }) => (left as Member).object),
      ...classes,
    ];
    for (const node of annotated) {
      const injectable = injectableOf(node, values);
      if (injectable?.annotation && (node.type !== 'ArrayExpression' || namesAParameter(injectable)))
        add(node, true, false);
    }
  }
  return [...found.values()];
});

/** Tells the array form from a list that merely ends in a function. */
function namesAParameter({ annotation, parameters = [] }: Injectable): boolean {
  const names = parameters.map((each) => parameterOf(each)?.name);
  const strings = annotation!.names.map((each) => (each.type === 'StringLiteral' ? each.value : undefined));
  return strings.every(Boolean) && strings.some((name) => name!.startsWith('$') || names.includes(name));
}

/** The names that a function asks the injector for. */
export function dependenciesOf({ annotation, parameters = [], isImplicit }: Injectable, { values }: App): Excerpt[] {
  if (annotation) return annotation.names.map((name) => textOf(name, values)).filter(isConstant);
  return (isImplicit ? parameters : []).flatMap((parameter) => {
    const identifier = parameterOf(parameter);
    if (!identifier) return [];
    const { source, offset } = placeOf(identifier);
    return { ...slice(wholeOf(source), offset), text: implicitName(identifier.name) };
  });
}
