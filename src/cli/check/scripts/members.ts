// What a controller's instances have. Every use of `this` is read: one that hands it to other code leaves the list open.
import type * as t from '@babel/types';
import { scriptOf } from './script.ts';
import { isCall, isClass, isFunction, isMember, isWrapper, isWritten, keyOf, nameOf } from './syntax.ts';
import { parameterOf, parentOf, returnsOf, walk, type Call, type Node } from './syntax.ts';
import type { Values } from './values.ts';

export class Members {
  readonly names = new Set<string>();
  /** The names under which it puts itself on the scope, as in `$scope.vm = this`. */
  readonly aliases = new Set<string>();
  /** Whether there may be more than `names`. */
  isOpen = false;
  readonly #values: Values;
  readonly #read = new Set<Node>();

  constructor(type: t.Function | t.Class, values: Values) {
    this.#values = values;
    this.#readType(type);
  }

  #readType(type: Node): void {
    if (this.#read.has(type)) return;
    this.#read.add(type);
    if (isClass(type)) this.#readClass(type);
    else if (!isFunction(type) || returnsOf(type).some((value) => !this.#isSelf(value))) this.isOpen = true;
    this.#readBody(type);

    for (const prototype of scriptOf(type).members.get('prototype') ?? []) {
      if (this.#values.resolve(prototype.object) !== type) continue;
      this.#readUse(prototype);
      const statement = parentOf(parentOf(prototype)!)!;
      if (statement.type === 'AssignmentExpression') this.#readBody(this.#values.resolve(statement.right));
    }
  }

  #readClass(type: t.Class): void {
    if (type.decorators?.length) this.isOpen = true;
    if (type.superClass) this.#readType(this.#values.resolve(type.superClass));
    for (const member of type.body.body) if ('key' in member && member.key.type !== 'PrivateName') this.#add(member);
  }

  #readBody(body: Node): void {
    walk(body, (node) => {
      if (node.type === 'TSParameterProperty') this.names.add(parameterOf(node)?.name ?? '');
      else if (node.type === 'ThisExpression' || (isReference(node) && this.#isSelf(node))) this.#readUse(node);
    });
  }

  #isSelf(node: Node): boolean {
    return this.#values.resolve(node).type === 'ThisExpression';
  }

  #readUse(self: Node): void {
    const parent = parentOf(self)!;
    if (isWrapper(parent)) this.#readUse(parent);
    else if (isMember(parent) && parent.object === self) {
      if (isWritten(parent) || /Pattern$|^ObjectProperty$/.test(parentOf(parent)!.type)) this.#addIfTarget(parent);
    } else if (isCall(parent)) this.#readCall(parent, self);
    else if (parent.type === 'VariableDeclarator') this.#readAlias(parent.id);
    else if (parent.type === 'AssignmentExpression' && parent.right === self) {
      this.#readAlias(parent.left);
      if (parentOf(parent)!.type !== 'ExpressionStatement') this.#readUse(parent);
    } else if (parent.type !== 'ReturnStatement') this.isOpen = true;
  }

  #addIfTarget(member: Node): void {
    const parent = parentOf(member)!;
    if (parent.type !== 'ObjectProperty' || parentOf(parent)!.type === 'ObjectPattern') this.#add(member);
  }

  #readAlias(target: Node): void {
    if (target.type === 'ObjectPattern' || (target.type === 'Identifier' && this.#isSelf(target))) return;
    this.isOpen = true;
    if (isMember(target) && /scope$/i.test(nameOf(target.object) ?? '')) this.aliases.add(keyOf(target) ?? '');
  }

  #readCall(call: Call, self: Node): void {
    const method = nameOf(call.callee) ?? '';
    const [first, ...rest] = call.arguments;
    // A function that is bound to the instance is read with the rest, if it is written in the controller.
    if (method === 'bind' && isMember(call.callee) && first === self && !rest.length) {
      const bound = this.#values.resolve(call.callee.object);
      if (isMember(bound) && this.#isSelf(bound.object)) return;
      if (isFunction(bound) && [...this.#read].some((type) => contains(type, bound))) return;
    }
    if (!isMerge(call) || first !== self) return void (this.isOpen = true);
    for (const source of rest) {
      if (source.type === 'ObjectExpression') for (const property of source.properties) this.#add(property);
      else this.isOpen = true;
    }
  }

  #add(member: Node): void {
    const key = keyOf(member);
    if (key === undefined) this.isOpen = true;
    else this.names.add(key);
  }
}

/** As `angular.extend(target, …)`. */
export const isMerge = (call: Call): boolean =>
  /^(?:extend|assign|assignIn|merge|defaults)$/.test(nameOf(call.callee) ?? '');

const contains = (outer: Node, inner: Node): boolean =>
  scriptOf(outer) === scriptOf(inner) && outer.start! <= inner.start! && inner.end! <= outer.end!;

/** A variable that is read, and not a key or the name in a declaration. */
export function isReference(node: Node): node is t.Identifier {
  if (node.type !== 'Identifier' || isWritten(node)) return false;
  const parent = parentOf(node) as Node & Record<string, unknown>;
  return parent.id !== node && (Boolean(parent.computed) || (parent.key !== node && parent.property !== node));
}
