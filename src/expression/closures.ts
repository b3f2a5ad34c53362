// The back end for pages whose Content Security Policy forbids `eval`.
import { setOwn } from '../util/collections.ts';
import type { Callable, Dictionary } from '../util/types.ts';
import { isAssignable, keyOf } from './ast.ts';
import type { BinaryOperator, Identifier, Member, Node, UnaryOperator } from './ast.ts';
import { add, reach, write, type Evaluate, type FilterLookup } from './runtime.ts';

type Holder = Dictionary | undefined;

const UNARY: Record<UnaryOperator, (value?: number) => unknown> = {
  '!': (value) => !value,
  '+': (value = 0) => +value,
  '-': (value = 0) => -value,
};

const BINARY: Record<BinaryOperator, (left: number, right: number) => unknown> = {
  '+': add,
  '-': (left = 0, right = 0) => left - right,
  '*': (left, right) => left * right,
  '/': (left, right) => left / right,
  '%': (left, right) => left % right,
  '<': (left, right) => left < right,
  '>': (left, right) => left > right,
  '<=': (left, right) => left <= right,
  '>=': (left, right) => left >= right,
  // oxlint-disable-next-line eqeqeq -- the expression asked for it
  '==': (left, right) => left == right,
  // oxlint-disable-next-line eqeqeq
  '!=': (left, right) => left != right,
  '===': (left, right) => left === right,
  '!==': (left, right) => left !== right,
};

const holderOf = (name: string, scope: unknown, locals: unknown): Holder =>
  (locals && name in (locals as object) ? locals : scope || undefined) as Holder;

export const compose = (node: Node, filters?: FilterLookup): Evaluate => new Composer(filters).value(node);

class Composer {
  readonly #filters: FilterLookup | undefined;

  constructor(filters?: FilterLookup) {
    this.#filters = filters;
  }

  value(node: Node): Evaluate {
    switch (node.type) {
      case 'Literal':
        return () => node.value;
      case 'ThisExpression':
        return (scope) => scope;
      case 'LocalsExpression':
        return (_, locals) => locals;
      case 'Supplied':
        return (_, __, supplied) => (node.index === undefined ? supplied : (supplied as unknown[])[node.index]);
      case 'Identifier': {
        const { name } = node;
        return (scope, locals) => holderOf(name, scope, locals)?.[name];
      }
      case 'MemberExpression':
        return this.#member(node);
      case 'ArrayExpression':
        return this.#list(node.elements);
      case 'ObjectExpression': {
        const entries = node.properties.map(({ key, value }) => [this.value(key), this.value(value)]);
        return (...context) => {
          const object = {};
          for (const [key, value] of entries) setOwn(object, toKey(key(...context)), value(...context));
          return object;
        };
      }
      case 'UnaryExpression': {
        const [operate, argument] = [UNARY[node.operator], this.value(node.argument)];
        return (scope, locals, supplied) => operate(argument(scope, locals, supplied) as number);
      }
      case 'BinaryExpression': {
        const [operate, left, right] = [BINARY[node.operator], this.value(node.left), this.value(node.right)];
        return (scope, locals, supplied) =>
          operate(left(scope, locals, supplied) as number, right(scope, locals, supplied) as number);
      }
      case 'LogicalExpression': {
        const [left, right] = [this.value(node.left), this.value(node.right)];
        if (node.operator === '&&') return (...context) => left(...context) && right(...context);
        if (node.operator === '||') return (...context) => left(...context) || right(...context);
        return (...context) => left(...context) ?? right(...context);
      }
      case 'ConditionalExpression': {
        const [test, consequent, alternate] = [node.test, node.consequent, node.alternate].map((part) =>
          this.value(part),
        );
        return (...context) => (test(...context) ? consequent : alternate)(...context);
      }
      case 'AssignmentExpression': {
        const [[owner, key], value] = [this.#target(node.left), this.value(node.right)];
        return (...context) => write(owner(...context), key(...context), value(...context));
      }
      case 'CallExpression': {
        const values = this.#list(node.arguments);
        if (!node.filter) return this.#call(node.callee, values);
        const filter = this.#filters!(node.callee.name);
        return (scope, locals, supplied) =>
          filter.apply(filter.$$withScope ? scope : undefined, values(scope, locals, supplied));
      }
      case 'SequenceExpression': {
        const values = this.#list(node.expressions);
        return (...context) => values(...context).at(-1);
      }
    }
  }

  #member(node: Member): Evaluate {
    if (node.computed) {
      const [object, key] = this.#parts(node);
      return (...context) => (object(...context) as Holder)?.[key(...context) as string];
    }
    const { name } = node.property;
    if (node.object.type === 'Identifier') {
      // The commonest binding of all, in one call.
      const first = node.object.name;
      return (scope, locals) => (holderOf(first, scope, locals)?.[first] as Holder)?.[name];
    }
    const object = this.value(node.object);
    return (scope, locals, supplied) => (object(scope, locals, supplied) as Holder)?.[name];
  }

  #list(nodes: Node[]): (...context: Parameters<Evaluate>) => unknown[] {
    const parts = nodes.map((node) => this.value(node));
    return (scope, locals, supplied) => parts.map((part) => part(scope, locals, supplied));
  }

  #call(callee: Node, values: (...context: Parameters<Evaluate>) => unknown[]): Evaluate {
    if (!isAssignable(callee)) {
      const action = this.value(callee);
      return (...context) => (action(...context) as Callable | undefined)?.(...values(...context));
    }
    const [owner, key] = this.#parts(callee);
    return (scope, locals, supplied) => {
      const self = owner(scope, locals, supplied) as Dictionary<Callable | undefined> | undefined;
      return self?.[key(scope, locals, supplied) as string]?.(...values(scope, locals, supplied));
    };
  }

  /** The object and the key that a name or a member reads. */
  #parts(node: Identifier | Member): [owner: Evaluate, key: Evaluate] {
    if (node.type === 'MemberExpression') return [this.value(node.object), this.value(keyOf(node))];
    const { name } = node;
    return [(scope, locals) => holderOf(name, scope, locals), () => name];
  }

  /** Like `#parts`, but missing objects on the way are created. */
  #target(node: Identifier | Member): [owner: Evaluate, key: Evaluate] {
    if (node.type === 'Identifier' || !isAssignable(node.object)) return this.#parts(node);
    const [outer, outerKey] = this.#target(node.object);
    return [(...context) => reach(outer(...context), outerKey(...context)), this.value(keyOf(node))];
  }
}

const toKey = (value: unknown): string => (typeof value === 'symbol' ? value : String(value)) as string;
