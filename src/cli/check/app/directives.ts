// Reads a directive's or a component's definition.
import { injectableOf } from '../scripts/injectable.ts';
import { constantOf } from '../scripts/strings.ts';
import { isClass, isFunction, keyOf, returnsOf, type Node } from '../scripts/syntax.ts';
import type { Values } from '../scripts/values.ts';
import type { Registration } from './registrations.ts';

/** The fields of a definition, a route or a dialog's options. */
export type Fields = (key: string) => Node | undefined;

export interface Binding {
  property: string;
  /** `@`, `<`, `=` or `&`. Anything else is as it was written. */
  mode: string;
  node: Node;
}

export interface Directive {
  name: string;
  registration: Registration;
  /** The object that defines it. Undefined if that could not be followed. */
  definition: Node | undefined;
  fields: Fields;
  restrict: string;
  /** By the name of the attribute. */
  bindings: Map<string, Binding>;
  hasUnknownBindings: boolean;
  isIsolate: boolean;
  /** The elements that fill its transclusion slots. */
  slots: string[];
}

export function readDirective(registration: Registration, values: Values): Directive {
  const isComponent = registration.method === 'component';
  const definition = definitionOf(registration, values);
  const fields: Fields = (key) => {
    if (!definition) return undefined;
    return isClass(definition) ? values.field(definition, key) : values.property(definition, key);
  };

  const lists = (isComponent ? ['bindings'] : ['scope', 'bindToController'])
    .flatMap((key) => fields(key) ?? [])
    .map((node) => values.resolve(node))
    .filter(({ type }) => type !== 'BooleanLiteral');
  const entries = lists.flatMap((list) => entriesOf(list, values));
  const bindings = new Map<string, Binding>();
  for (const { key, text, node } of entries) {
    if (key === undefined || text === undefined) continue;
    const [, mode, attribute] = /^([@<=&])\*?\??(.*)$/.exec(text.replace(/\s/g, '')) ?? ['', text];
    bindings.set(attribute || key, { property: key, mode, node });
  }

  const scope = fields('scope');
  const transclude = fields('transclude');
  const slots = transclude ? entriesOf(values.resolve(transclude), values) : [];
  return {
    name: registration.name,
    registration,
    definition,
    fields,
    restrict: isComponent ? 'E' : (constantOf(fields('restrict'), values) ?? 'EA'),
    bindings,
    hasUnknownBindings: !definition || hasSpread(definition) || entries.some(({ key, text }) => !key || !text),
    isIsolate: isComponent || (scope !== undefined && values.resolve(scope).type !== 'BooleanLiteral'),
    slots: slots.flatMap(({ text }) => text?.replace('?', '') ?? []),
  };
}

export const hasSpread = (node: Node): boolean =>
  node.type === 'ObjectExpression' && node.properties.some(({ type }) => type === 'SpreadElement');

function definitionOf({ method, value }: Registration, values: Values): Node | undefined {
  const factory = method === 'component' || !value ? undefined : injectableOf(value, values)?.target;
  if (isClass(factory)) return factory;
  const results = isFunction(factory) ? returnsOf(factory) : method === 'component' && value ? [value] : [];
  const result = results.length === 1 ? values.resolve(results[0]) : undefined;
  return result?.type === 'ObjectExpression' || result?.type === 'NewExpression' ? result : undefined;
}

/** An object's keys and string values. What is not an object gives one entry with neither. */
export function entriesOf(list: Node, values: Values): { key?: string; text?: string; node: Node }[] {
  if (list.type !== 'ObjectExpression') return [{ node: list }];
  return list.properties.map((node) => ({
    key: keyOf(node),
    text: node.type === 'ObjectProperty' ? constantOf(node.value, values) : undefined,
    node,
  }));
}
