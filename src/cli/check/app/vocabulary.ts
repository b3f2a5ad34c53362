// Every name that the scripts could define in a way that is not followed. It is what keeps a rule silent when a member
// is attached from outside, a local comes from a dialog's options, or a helper does the registering.
import { normalize } from '../../../compiler/names.ts';
import { setOf } from '../collections.ts';
import type { Source } from '../files/source.ts';
import { isMerge } from '../scripts/members.ts';
import type { Script } from '../scripts/script.ts';
import { isCall, isMember, keyOf, nameOf, parameterOf, constructorOf, parentOf } from '../scripts/syntax.ts';
import type { Member, Node } from '../scripts/syntax.ts';
import type { Values } from '../scripts/values.ts';

/** Calls whose first argument names something that exists, or something that is not the injector's. */
const LOOK_UPS = setOf(`module get $controller $filter $on $emit $broadcast $watch on when state go decorator component
  directive controller filter factory service provider value constant`);

const isScope = (node: Node): boolean => /scope/i.test(nameOf(node) ?? '');

export class Vocabulary {
  /** Keys of objects, members of classes and assigned properties. */
  readonly keys = new Set<string>();
  /** Strings that could be a name. */
  readonly strings = new Set<string>();
  /** Properties that the app assigns on something other than `this` or a scope. */
  readonly attached = new Set<string>();
  /** Properties that are assigned on something that may be a scope. */
  readonly onScopes = new Set<string>();
  /** Those of them that the app assigns on a scope, as suggestions. */
  readonly onOwnScopes = new Set<string>();
  /** Attributes that a script reads or selects by. */
  readonly attributes = new Set<string>();
  /** Strings that are passed, with a value, to a function that may register it. */
  readonly claimed = new Set<string>();
  /** Words of files that were not parsed. */
  readonly unparsed = new Set<string>();
  /** Whether the app puts names on a scope that it computes or copies. */
  hasComputedScopeNames = false;
  readonly #values: Values;

  constructor(scripts: Script[], unparsed: Source[], values: Values) {
    this.#values = values;
    for (const script of scripts) {
      this.#readKeys(script);
      this.#readWrites(script);
      this.#readStrings(script);
    }
    for (const { text } of unparsed) {
      for (const [word] of text.matchAll(/[\w$.-]+/g)) {
        for (const part of [word, ...word.split('.')]) this.unparsed.add(part).add(normalize(part));
      }
    }
  }

  /** Whether any script has the word at all, other than by reading it. */
  has(name: string): boolean {
    return this.keys.has(name) || this.strings.has(name) || this.unparsed.has(name);
  }

  #readKeys({ objects, classes, members }: Script): void {
    for (const { properties } of objects) for (const property of properties) this.keys.add(keyOf(property) ?? '');
    for (const type of classes) {
      for (const member of type.body.body) this.keys.add(keyOf(member) ?? '');
      for (const each of constructorOf(type)?.params ?? []) {
        if (each.type === 'TSParameterProperty') this.keys.add(parameterOf(each)?.name ?? '');
      }
    }
    for (const [key, reads] of members) {
      if (/^ng[A-Z]/.test(key) || reads.some(({ object }) => /att/i.test(nameOf(object) ?? '')))
        this.attributes.add(key);
    }
  }

  #readWrites({ writes, calls, isOwn }: Script): void {
    for (const [key, assignments] of writes) {
      const owners = assignments.map(({ left }) => (left as Member).object);
      if (key === undefined) {
        this.hasComputedScopeNames ||= isOwn && owners.some(isScope);
        continue;
      }
      this.keys.add(key);
      for (const owner of owners) {
        const isSelf = (isOwn ? this.#values.resolve(owner) : owner).type === 'ThisExpression';
        if (isSelf || nameOf(owner) === 'prototype') continue;
        this.onScopes.add(key);
        if (isOwn) (isScope(owner) ? this.onOwnScopes : this.attached).add(key);
      }
    }
    for (const {
      arguments: [target, ...sources],
    } of isOwn ? calls.filter(isMerge) : []) {
      for (const source of target && isScope(target) ? sources : []) {
        const object = this.#values.resolve(source);
        if (object.type === 'ObjectExpression')
          for (const each of object.properties) this.onScopes.add(keyOf(each) ?? '');
        else this.hasComputedScopeNames = true;
      }
    }
  }

  #readStrings({ strings, isOwn }: Script): void {
    for (const node of strings) {
      const { value } = node;
      if (value.length > 80 || /[\s<]/.test(value)) continue;
      this.strings.add(value);
      const parent = parentOf(node);
      if (/^\[?(?:data-)?ng[-A-Z]/.test(value)) this.attributes.add(normalize(value.replace(/[[\]]/g, '')));
      if (!isCall(parent) || parent.arguments[0] !== node) continue;
      const method = nameOf(parent.callee) ?? '';
      if (isMember(parent.callee) && /^\$observe$|[aA]ttr/.test(method)) this.attributes.add(normalize(value));
      if (isOwn && parent.arguments.length > 1 && !LOOK_UPS.has(method)) this.claimed.add(value);
    }
  }
}
