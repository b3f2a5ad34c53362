// A view is whatever pairs a template with a controller: a directive, a route, a state or a dialog.
import { slice, trim, type Excerpt } from '../files/excerpt.ts';
import { serviceOf } from '../scripts/injectable.ts';
import type { Script } from '../scripts/script.ts';
import { constantOf, textOf } from '../scripts/strings.ts';
import { isCall, isFunction, keyOf, parentOf, receiverOf, returnsOf, type Node } from '../scripts/syntax.ts';
import type { Values } from '../scripts/values.ts';
import { entriesOf, hasSpread, type Directive, type Fields } from './directives.ts';

export interface View {
  fields: Fields;
  directive?: Directive;
  /** Whether it is known to be AngularJS's. Other libraries also have options that are called `template`. */
  isCertain: boolean;
  /** Its name as written, or its function. */
  controller: Excerpt | Node | undefined;
  alias: string | undefined;
  /** What is put on the controller from outside. Undefined if that is not known. */
  given: string[] | undefined;
}

/** Reads `Name` or `Name as alias`. */
export function parseController(written: Excerpt): { name: Excerpt; alias?: string } {
  const excerpt = trim(written);
  const [name, keyword, alias] = excerpt.text.split(/\s+/);
  return { name: slice(excerpt, 0, name.length), alias: keyword === 'as' ? alias : undefined };
}

export function viewOfDirective(directive: Directive, values: Values): View {
  const view = readView(directive.fields, values, ['require']);
  const properties = [...directive.bindings.values()].map(({ property }) => property);
  return {
    ...view,
    directive,
    isCertain: directive.registration.isCertain,
    alias:
      view.alias ??
      (directive.registration.method === 'component' && !directive.fields('controllerAs') ? '$ctrl' : undefined),
    given: directive.hasUnknownBindings || !view.given ? undefined : [...view.given, ...properties],
  };
}

/** The views in a script, but for the definitions of directives. */
export function viewsIn(script: Script, values: Values, definitions: Set<Node | undefined>): View[] {
  const routes = routesIn(script, values);
  return script.objects.flatMap((object) => {
    const keys = object.properties.map(keyOf);
    const has = (...wanted: string[]): boolean => wanted.some((key) => keys.includes(key));
    const isRoute = routes.has(object);
    if (definitions.has(object) || !(isRoute || has('template', 'templateUrl')) || isOtherFrameworks(object)) return [];
    const view = readView((key) => values.property(object, key), values, ['resolve', 'locals', 'bindings', 'scope']);
    const isCertain = isRoute || has('templateUrl', 'controller', 'restrict', 'bindings');
    return { ...view, isCertain, given: hasSpread(object) ? undefined : view.given };
  });
}

/** Angular's `@Component({ selector })` has a template of another language. */
const isOtherFrameworks = (object: Node): boolean => parentOf(parentOf(object)!)?.type === 'Decorator';

/** The objects that ngRoute and UI-Router are given, with the latter's named views. */
function routesIn(script: Script, values: Values): Set<Node> {
  const routes = new Set<Node>();
  for (const call of script.calls) {
    if (!/^(?:when|otherwise|state)$/.test(keyOf(call.callee) ?? '') || !call.arguments.length) continue;
    let start: Node | undefined = call;
    while (isCall(start)) start = receiverOf(start);
    if (!/^\$(?:route|state)Provider$/.test(serviceOf(start, values) ?? '')) continue;
    const route = values.resolve(call.arguments.at(-1)!);
    const views = values.property(route, 'views');
    routes.add(route);
    for (const { node } of views ? entriesOf(values.resolve(views), values) : []) {
      if (node.type === 'ObjectProperty') routes.add(values.resolve(node.value));
    }
  }
  return routes;
}

function readView(fields: Fields, values: Values, givers: string[]): Omit<View, 'isCertain'> {
  const written = fields('controller');
  const isNamed = written && constantOf(written, values) !== undefined;
  const named = isNamed ? parseController(textOf(written, values)) : undefined;
  const keys = givers
    .flatMap((key) => fields(key) ?? [])
    .map((node) => values.resolve(node))
    .filter(({ type }) => !/Literal$|^ArrayExpression$/.test(type))
    .flatMap((list) => entriesOf(list, values).map(({ key }) => key));
  return {
    fields,
    controller: named?.name ?? written,
    alias: named?.alias ?? constantOf(fields('controllerAs'), values),
    given: keys.every((key) => key !== undefined) ? keys : undefined,
  };
}

/** A field's value, or what it returns if it is a function, as `template` and `templateUrl` may be. */
export function resultsOf(field: Node | undefined, values: Values): Node[] {
  const value = field && values.resolve(field);
  const last = value?.type === 'ArrayExpression' ? value.elements.at(-1) : value;
  const fn = last ?? undefined;
  const results = isFunction(fn) ? returnsOf(fn) : field ? [field] : [];
  return results.flatMap((result) => {
    const choice = values.resolve(result);
    return choice.type === 'ConditionalExpression' ? [choice.consequent, choice.alternate] : result;
  });
}
