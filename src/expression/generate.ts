// The default back end. Each generated property read gets an inline cache of its own, which closures cannot have.
import { cached } from '../util/collections.ts';
import { isBoolean, isString } from '../util/kinds.ts';
import { isAssignable, keyOf, type Identifier, type Member, type Node } from './ast.ts';
import { add, orZero, reach, write, type BackEnd, type Filter, type FilterLookup } from './runtime.ts';

export const generate: BackEnd = (node, filters) => {
  const writer = new CodeWriter(filters);
  return writer.finish({}, 's,l,v', `return ${writer.value(node)}`);
};

/** Writes code over the scope `s`, the locals `l` and the supplied value `v`. */
class CodeWriter {
  /** Values that the code refers to. Nothing of the expression's text enters the code unquoted. */
  readonly #captured: unknown[] = [];
  readonly #filters: FilterLookup | undefined;

  constructor(filters?: FilterLookup) {
    this.#filters = filters;
  }

  /** Makes a function of the code, which may use the `helpers` by name. */
  finish<Made>(helpers: object, parameters: string, body: string): Made {
    const names = [...Object.keys(helpers), ...this.#captured.map((_, index) => `c${index}`)];
    const source = `"use strict";const[${names}]=c;return function(${parameters}){${body}}`;
    return new Function('c', source)([...Object.values(helpers), ...this.#captured]);
  }

  value(node: Node): string {
    switch (node.type) {
      case 'Literal':
        return this.#literal(node.value);
      case 'ThisExpression':
        return 's';
      case 'LocalsExpression':
        return 'l';
      case 'Supplied':
        return node.index === undefined ? 'v' : `v[${node.index}]`;
      case 'Identifier':
        return `${this.#holder(node)}?.[${this.#key(node)}]`;
      case 'MemberExpression':
        return `${this.value(node.object)}?.[${this.#key(node)}]`;
      case 'ArrayExpression':
        return `[${this.#list(node.elements)}]`;
      case 'ObjectExpression':
        return `({${node.properties.map(({ key, value }) => `${this.#propertyName(key)}:${this.value(value)}`)}})`;
      case 'UnaryExpression':
        return `(${node.operator}${node.operator === '!' ? this.value(node.argument) : this.#orZero(node.argument)})`;
      case 'BinaryExpression':
      case 'LogicalExpression':
        if (node.operator === '+') return `${this.#capture(add)}(${this.#list([node.left, node.right])})`;
        if (node.operator === '-') return `(${this.#orZero(node.left)}-${this.#orZero(node.right)})`;
        return `(${this.value(node.left)} ${node.operator} ${this.value(node.right)})`;
      case 'ConditionalExpression':
        return `(${this.value(node.test)}?${this.value(node.consequent)}:${this.value(node.alternate)})`;
      case 'AssignmentExpression':
        return `${this.#capture(write)}(${this.#target(node.left)},${this.value(node.right)})`;
      case 'CallExpression':
        if (node.filter) return this.#filterCall(this.#filters!(node.callee.name), node.arguments);
        return `${this.value(node.callee)}?.(${this.#list(node.arguments)})`;
      case 'SequenceExpression':
        return `(${this.#list(node.expressions)})`;
    }
  }

  #filterCall(filter: Filter, parts: Node[]): string {
    return `${this.#capture(filter)}${filter.$$withScope ? '.call(s,' : '('}${this.#list(parts)})`;
  }

  #list(nodes: Node[]): string {
    return nodes.map((node) => this.value(node)).join();
  }

  #orZero(node: Node): string {
    return `${this.#capture(orZero)}(${this.value(node)})`;
  }

  #holder(node: Identifier): string {
    return `(l&&${this.#key(node)} in l?l:s||void 0)`;
  }

  #key(node: Identifier | Member): string {
    return node.type === 'Identifier' ? JSON.stringify(node.name) : this.value(keyOf(node));
  }

  /** The object and the key that an assignment writes to. */
  #target(node: Identifier | Member): string {
    if (node.type === 'Identifier') return `${this.#holder(node)},${this.#key(node)}`;
    const { object } = node;
    const owner = isAssignable(object) ? `${this.#capture(reach)}(${this.#target(object)})` : this.value(object);
    return `${owner},${this.#key(node)}`;
  }

  #propertyName(key: Node): string {
    // A plain `__proto__` key would set the object's prototype.
    const isPlain = key.type === 'Literal' && isString(key.value) && key.value !== '__proto__';
    return isPlain ? JSON.stringify(key.value) : `[${this.value(key)}]`;
  }

  #literal(value: unknown): string {
    const isPlain =
      isString(value) || isBoolean(value) || value === null || (Number.isFinite(value) && (value as number) >= 0);
    return isPlain ? `(${JSON.stringify(value)})` : this.#capture(value);
  }

  #capture(value: unknown): string {
    const index = this.#captured.findIndex((known) => Object.is(known, value));
    return `c${index < 0 ? this.#captured.push(value) - 1 : index}`;
  }
}

/**
 * Writes many expressions that only read into one function, with no locals. Each name is looked up once, and past
 * the engine's caches when `u` says that the scope's shape is its own.
 */
export class BatchWriter extends CodeWriter {
  readonly #variables = new Map<string, string>();

  override value(node: Node): string {
    if (node.type !== 'Identifier') return super.value(node);
    const variable = cached(this.#variables, node.name, () => `n${this.#variables.size}`);
    const key = JSON.stringify(node.name);
    return `(${variable}??=u?Reflect.get(s,${key}):s[${key}])`;
  }

  /** A statement that has the names looked up again, for where other code may change the scope. */
  forget(): string {
    return [...this.#variables.values(), 'void 0;'].join('=');
  }

  override finish<Made>(helpers: object, parameters: string, body: string): Made {
    return super.finish(helpers, parameters, `let ${['l', ...this.#variables.values()]};${body}`);
  }
}
