// The default back end. Each generated property read gets an inline cache of its own, which closures cannot have.
import { isBoolean, isString } from '../util/kinds.ts';
import { isAssignable, keyOf, type Identifier, type Member, type Node } from './ast.ts';
import { add, reach, write, type BackEnd, type FilterLookup } from './runtime.ts';

export const generate: BackEnd = (node, filters) => {
  const writer = new CodeWriter(filters);
  const body = writer.value(node);
  const names = writer.captured.map((_, index) => `c${index}`);
  const source = `"use strict";let[${names}]=c;return function(s,l,v){let t;return ${body}}`;
  return new Function('c', source)(writer.captured);
};

/** Writes code over the scope `s`, the locals `l`, the supplied value `v` and a temporary `t`. */
class CodeWriter {
  /** Values that the code refers to. Nothing of the expression's text enters the code unquoted. */
  readonly captured: unknown[] = [];
  readonly #filters: FilterLookup;

  constructor(filters: FilterLookup) {
    this.#filters = filters;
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
        if (node.filter) return `${this.#capture(this.#filters(node.callee.name))}(${this.#list(node.arguments)})`;
        return `${this.value(node.callee)}?.(${this.#list(node.arguments)})`;
      case 'SequenceExpression':
        return `(${this.#list(node.expressions)})`;
    }
  }

  #list(nodes: Node[]): string {
    return nodes.map((node) => this.value(node)).join();
  }

  #orZero(node: Node): string {
    return `((t=${this.value(node)})===void 0?0:t)`;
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
    const index = this.captured.findIndex((known) => Object.is(known, value));
    return `c${index < 0 ? this.captured.push(value) - 1 : index}`;
  }
}
