// Which modules are declared, which are asked for, and so whether the app is all there.
import { append, memoize, setOf } from '../collections.ts';
import { HOLE, isConstant, trim, type Excerpt } from '../files/excerpt.ts';
import type { Project } from '../files/project.ts';
import { scriptOf, type Script } from '../scripts/script.ts';
import { constantOf, textOf } from '../scripts/strings.ts';
import { isCall, isMember, keyOf, nameOf, parentOf, receiverOf, type Call, type Node } from '../scripts/syntax.ts';
import type { Values } from '../scripts/values.ts';
import { attributeOf } from '../templates/markup.ts';
import { BUILT_INS } from './built-ins.ts';

const CHAINED = setOf(`animation component config constant controller decorator directive factory filter info provider
  run service value`);

export interface Requirement {
  name: Excerpt;
  /** The library's module that has it. Undefined for the app's own. */
  through?: string;
}

export class Modules {
  readonly declared = new Set(Object.keys(BUILT_INS));
  /** Names with holes, of modules that the app declares. */
  readonly patterns: string[] = [];
  /** Those that start the app: `ng-app`, and the argument of `angular.bootstrap`. */
  readonly roots: Excerpt[] = [];
  /** Each `angular.module(…)`, by script. */
  readonly calls = new Map<Script, Call[]>();
  readonly #project: Project;
  readonly #values: Values;

  constructor(project: Project, values: Values) {
    this.#project = project;
    this.#values = values;
    for (const { elements } of project.documents.values()) {
      this.roots.push(...elements.flatMap((element) => attributeOf(element, 'ngApp')?.value ?? []).map(trim));
    }
    for (const script of project.scripts) for (const call of script.calls) this.#read(call, script);
  }

  #read(call: Call, script: Script): void {
    if (this.#isModuleCall(call)) {
      append(this.calls, script, call);
      if (call.arguments.length < 2) return;
      const { text } = textOf(call.arguments[0], this.#values);
      if (!text.includes(HOLE)) this.declared.add(text);
      else if (script.isOwn) this.patterns.push(text);
    } else if (keyOf(call.callee) === 'bootstrap' && this.#isAngular(receiverOf(call)!) && call.arguments[1]) {
      // A library's call may be AngularJS's own, which starts whatever `ng-app` names.
      const names = this.#namesIn(call.arguments[1]);
      this.roots.push(...(script.isOwn ? names : names.filter(isConstant)));
    }
  }

  #isAngular(node: Node): boolean {
    const written = keyOf(node) === 'default' && isMember(node) ? node.object : node;
    const value = this.#values.resolve(written);
    const names = [nameOf(written), nameOf(value), this.#values.importOf(value)?.value];
    return names.some((name) => /^(?:_?angular(?:_?\d)?|ng|gradian)$/i.test(name ?? ''));
  }

  #isModuleCall(call: Call): boolean {
    const [name, requires] = call.arguments;
    if (!name || nameOf(call.callee) !== 'module') return false;
    // A minifier renames `angular`, and leaves the shape of the call.
    const hasShape = requires?.type === 'ArrayExpression' || (requires && name.type === 'StringLiteral');
    return hasShape || this.#isAngular(receiverOf(call) ?? call.callee);
  }

  /** The `angular.module(…)` that an expression stands for, also through a chain of registrations. */
  readonly callOf = memoize((node: Node): Call | undefined => {
    const value = this.#values.resolve(node);
    // A global that several scripts assign is followed no further, but is a module if it is one in any of them.
    const starts = value.type === 'Identifier' ? this.#values.assignedTo(value) : [value];
    for (const start of starts) {
      const seen = new Set<Node>();
      for (let link = this.#values.resolve(start); isCall(link) && !seen.has(link);) {
        if (this.#isModuleCall(link)) return link;
        if (!CHAINED.has(keyOf(link.callee) ?? '')) break;
        seen.add(link);
        link = this.#values.resolve(receiverOf(link)!);
      }
    }
    return undefined;
  });

  nameOf(call: Call): string | undefined {
    return constantOf(call.arguments[0], this.#values);
  }

  /** Everything that the app asks for, itself or through the libraries that it asks for. */
  requirements(): Requirement[] {
    const found: Requirement[] = this.roots.filter(({ text }) => text).map((name) => ({ name }));
    const ofLibraries = new Map<string | undefined, Call[]>();
    for (const [script, calls] of this.calls) {
      for (const call of calls) {
        if (script.isOwn) found.push(...this.#askedBy(call).map((name) => ({ name })));
        else append(ofLibraries, this.nameOf(call), call);
      }
    }
    for (const script of this.#project.scripts.filter(({ isOwn }) => isOwn)) {
      for (const list of script.members.get('requires') ?? []) {
        if (this.callOf(list.object)) found.push(...this.#addedTo(list).map((name) => ({ name })));
      }
    }
    for (const { name } of found) {
      const calls = ofLibraries.get(name.text) ?? [];
      ofLibraries.delete(name.text);
      const names = calls.flatMap((call) => this.#askedBy(call)).filter(isConstant);
      found.push(...names.map((inner) => ({ name: inner, through: name.text })));
    }
    return found;
  }

  #askedBy({ arguments: [name, requires] }: Call): Excerpt[] {
    return requires ? this.#namesIn(requires) : [textOf(name, this.#values)].filter(isConstant);
  }

  /** What `module.requires.push(…)` adds. Any other use of the list may add anything. */
  #addedTo(list: Node): Excerpt[] {
    const call = parentOf(parentOf(list)!);
    const isPush = isCall(call) && keyOf(call.callee) === 'push';
    return isPush ? call.arguments.flatMap((item) => this.#nameIn(item)) : [textOf(list, this.#values)];
  }

  #namesIn(node: Node): Excerpt[] {
    const list = this.#values.resolve(node);
    if (list.type !== 'ArrayExpression') return [textOf(node, this.#values)];
    const pushed = ['push', 'unshift']
      .flatMap((method) => (list === node ? [] : (scriptOf(node).members.get(method) ?? [])))
      .filter(({ object }) => this.#values.resolve(object) === list)
      .map(parentOf)
      .flatMap((call) => (isCall(call) ? call.arguments : []));
    return [...list.elements, ...pushed].flatMap((item) => (item ? this.#nameIn(item) : []));
  }

  #nameIn(item: Node): Excerpt[] {
    const value = this.#values.resolve(item);
    const call = keyOf(value) === 'name' && isMember(value) ? this.callOf(value.object) : undefined;
    if (call) return this.nameOf(call) ? [textOf(call.arguments[0], this.#values)] : [];
    if (/Function/.test(value.type) || value.type === 'ArrayExpression') return [];
    const name = textOf(item, this.#values);
    return isConstant(name) ? [name] : this.#nameFromPackage(value, name);
  }

  /** A package exports its module's name. If it is installed, the module has been read. */
  #nameFromPackage(value: Node, unknown: Excerpt): Excerpt[] {
    const address = this.#values.importOf(value)?.value ?? '';
    const companion = address.replace(/^(?:gradian\/)?angular-/, 'ng').replaceAll('-', '');
    const builtIn = Object.keys(BUILT_INS).find((name) => name.toLowerCase() === companion);
    if (builtIn) return [{ ...unknown, text: builtIn }];
    return this.#project.packages.find(address) ? [] : [unknown];
  }
}
