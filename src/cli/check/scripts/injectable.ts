import type * as t from '@babel/types';
import { scriptOf } from './script.ts';
import { constantOf } from './strings.ts';
import { ancestorOf, constructorOf, isClass, isFunction, keyOf, parameterOf, parentOf } from './syntax.ts';
import { unwrap, type Member, type Node } from './syntax.ts';
import type { Values } from './values.ts';

/** A function or a class that the injector calls. */
export interface Injectable {
  target: t.Function | t.Class;
  /** Undefined for a class without a constructor of its own. */
  parameters: Node[] | undefined;
  /** The names in the array form or in `$inject`. */
  annotation?: { list: t.ArrayExpression; names: Node[] };
  /** Whether the injector goes by the parameters' names. */
  isImplicit: boolean;
}

export function injectableOf(node: Node, values: Values): Injectable | undefined {
  const value = values.resolve(node);
  const last = value.type === 'ArrayExpression' ? value.elements.at(-1) : value;
  const target = last ? values.resolve(last) : undefined;
  if (!isFunction(target) && !isClass(target)) return undefined;
  const parameters = (isClass(target) ? constructorOf(target) : target)?.params.filter(
    (parameter) => parameterOf(parameter)?.name !== 'this',
  );

  const written = value.type === 'ArrayExpression' ? value : values.property(target, '$inject', node);
  if (!written) return { target, parameters, isImplicit: !mayBeAnnotated(target, node, values) };
  const list = values.resolve(written);
  if (list.type !== 'ArrayExpression' || list.elements.some((each) => !each || each.type === 'SpreadElement')) {
    return { target, parameters, isImplicit: false };
  }
  const names = list.elements.slice(0, list === value ? -1 : undefined) as Node[];
  return { target, parameters, annotation: { list, names }, isImplicit: false };
}

/** By a decorator, by a base class, or by an `$inject` that could not be followed. */
function mayBeAnnotated(target: t.Function | t.Class, from: Node, values: Values): boolean {
  if (isClass(target)) {
    const decorated = [target, ...(constructorOf(target)?.params ?? [])];
    if (target.superClass || decorated.some((each) => 'decorators' in each && each.decorators?.length)) return true;
  }
  return [scriptOf(target), scriptOf(from)].some(({ writes }) =>
    writes.get('$inject')?.some(({ left }) => {
      const owner = values.resolve((left as Member).object);
      return owner === target || !(isFunction(owner) || isClass(owner));
    }),
  );
}

/** The injector ignores underscores on both sides of a name. */
export const implicitName = (name: string): string =>
  name.length > 2 && name.startsWith('_') && name.endsWith('_') ? name.slice(1, -1) : name;

/** The service that `$http`, `this._$http` or an annotated parameter most likely holds. */
export function serviceOf(node: Node | undefined, values: Values): string | undefined {
  if (!node) return undefined;
  const value = values.resolve(node);
  const fn = value.type === 'Identifier' ? (ancestorOf(value, isFunction) as t.Function | undefined) : undefined;
  const index = fn?.params.findIndex((parameter) => parameterOf(parameter) === value) ?? -1;
  if (index >= 0) {
    const holder = parentOf(fn!)!;
    const whole = holder.type === 'ClassBody' ? parentOf(holder)! : holder.type === 'ArrayExpression' ? holder : fn!;
    const mayBeInjected = holder.type !== 'ClassBody' || keyOf(fn) === 'constructor';
    const annotated = mayBeInjected && constantOf(injectableOf(whole, values)?.annotation?.names[index], values);
    if (annotated) return annotated;
  }
  const written = unwrap(node);
  const name = written.type === 'Identifier' ? written.name : keyOf(written);
  return name && implicitName(name).replace(/^_/, '');
}
