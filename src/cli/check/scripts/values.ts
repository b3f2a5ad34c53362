// Says what an expression stands for without running it, by following names, imports and properties to the place where
// the value is written out. A name that is given two values is not followed, so an answer holds whenever the code runs.
import type * as t from '@babel/types';
import { append } from '../collections.ts';
import { scriptOf, specifierOf, type Script } from './script.ts';
import { constructorOf, isCall, isClass, isFunction, isMember, isWrapper, keyOf, nameOf } from './syntax.ts';
import { ancestorOf, parentOf, returnsOf, type Member, type Node } from './syntax.ts';
import { lookUp, type Variables } from './variables.ts';

const MAX_DEPTH = 200;

export type Importer = (specifier: t.StringLiteral) => Script | undefined;

const only = (nodes: Node[] | undefined): Node | undefined => (nodes?.length === 1 ? nodes[0] : undefined);

export class Values {
  readonly #globals: Variables = new Map();
  readonly #resolved = new Map<Node, Node>();
  readonly #import: Importer;
  #depth = 0;

  constructor(scripts: Script[], importer: Importer) {
    this.#import = importer;
    for (const { globals } of scripts) {
      for (const [name, values] of globals) for (const value of values) append(this.#globals, name, value);
    }
  }

  /** The farthest node that is known to have the same value. An imported script is its `Program`. */
  resolve(node: Node): Node {
    const known = this.#resolved.get(node);
    if (known || this.#depth > MAX_DEPTH) return known ?? node;
    // Until the answer is in, a definition that leads back here ends here.
    this.#resolved.set(node, node);
    this.#depth++;
    const next = this.#step(node);
    const value = next ? this.resolve(next) : node;
    this.#depth--;
    this.#resolved.set(node, value);
    return value;
  }

  /** The address from which a value, or the object that it is a member of, is imported without being followed. */
  importOf(node: Node): t.StringLiteral | undefined {
    const value = this.resolve(node);
    const origin = isMember(value) ? this.resolve(value.object) : value;
    const declaration = origin.type === 'Identifier' ? parentOf(parentOf(origin)!) : origin;
    return declaration && (declaration === origin || declaration.type === 'ImportDeclaration')
      ? specifierOf(declaration)
      : undefined;
  }

  /** Everything that a variable is ever given. */
  assignedTo(node: t.Identifier): Node[] {
    return lookUp(node.name, node) ?? this.global(node.name);
  }

  global(name: string): Node[] {
    return this.#globals.get(name) ?? [];
  }

  /** The one value of an object's, an instance's or a script's property. */
  property(owner: Node, key: string, from: Node = owner): Node | undefined {
    const target = this.resolve(owner);
    if (target.type === 'Program') return this.#exported(target, key);
    const written = [...new Set([scriptOf(target), scriptOf(from)])]
      .flatMap(({ writes }) => writes.get(key) ?? [])
      .filter(({ left }) => this.resolve((left as Member).object) === target)
      .map((write) => (write.operator === '=' ? write.right : write));
    return only([...this.#declared(target, key), ...written]);
  }

  /** A field or a method that `new type()` has. */
  field(type: Node, key: string): Node | undefined {
    const constructor = isClass(type) ? constructorOf(type) : type;
    const written = (scriptOf(type).writes.get(key) ?? [])
      .filter((write) => this.resolve((write.left as Member).object).type === 'ThisExpression')
      .filter((write) => constructor && ancestorOf(write, isFunction) === constructor);
    return only([...membersOf(type, key, false), ...written.map(({ right }) => right)]);
  }

  #declared(target: Node, key: string): Node[] {
    if (target.type === 'NewExpression') return [this.field(this.resolve(target.callee), key) ?? []].flat();
    if (target.type !== 'ObjectExpression') return membersOf(target, key, true);
    const last = target.properties.findLast((each) => each.type === 'SpreadElement' || keyOf(each) === key);
    if (last?.type === 'ObjectProperty') return [last.value];
    return last?.type === 'ObjectMethod' ? [last] : [];
  }

  #step(node: Node): Node | undefined {
    if (isWrapper(node)) return node.expression;
    if (node.type === 'Identifier') return this.#origin(node) ?? only(this.assignedTo(node));
    if (node.type === 'SequenceExpression') return node.expressions.at(-1);
    if (node.type === 'AssignmentExpression') return node.operator === '=' ? node.right : undefined;
    if (isMember(node)) {
      const key = keyOf(node);
      if (key === undefined) return undefined;
      return nameOf(node.object) === 'window' ? only(this.global(key)) : this.property(node.object, key, node);
    }
    if (!isCall(node)) return undefined;
    const specifier = specifierOf(node);
    if (specifier) {
      const program = this.#import(specifier)?.program;
      return program && (commonExport(program) ?? program);
    }
    const callee = this.resolve(node.callee);
    return isFunction(callee) && !callee.async ? only(returnsOf(callee)) : undefined;
  }

  /** For the identifier that declares a name: what it imports, or what a function called on the spot is passed. */
  #origin(node: t.Identifier): Node | undefined {
    const parent = parentOf(node)!;
    if (isFunction(parent)) {
      const call = parentOf(parent);
      return isCall(call) && call.callee === parent ? call.arguments[parent.params.indexOf(node)] : undefined;
    }
    if (!/^Import\w*Specifier$/.test(parent.type)) return undefined;
    const program = this.#import((parentOf(parent) as t.ImportDeclaration).source)?.program;
    if (!program || parent.type === 'ImportNamespaceSpecifier') return program;
    return this.#exported(program, parent.type === 'ImportSpecifier' ? exportName(parent.imported) : 'default');
  }

  #exported(program: t.Program, name: string, seen = new Set<Node>()): Node | undefined {
    if (seen.has(program)) return undefined;
    seen.add(program);
    const from = (source: t.StringLiteral, inner: string): Node | undefined => {
      const script = this.#import(source);
      return script && this.#exported(script.program, inner, seen);
    };
    for (const statement of program.body) {
      if (statement.type === 'ExportDefaultDeclaration' && name === 'default') return statement.declaration;
      if (statement.type === 'ExportAllDeclaration' && name !== 'default') {
        const found = from(statement.source, name);
        if (found) return found;
      }
      if (statement.type !== 'ExportNamedDeclaration') continue;
      const named = statement.specifiers.find(({ exported }) => exportName(exported) === name);
      if (named?.type !== 'ExportSpecifier') continue;
      return statement.source ? from(statement.source, named.local.name) : named.local;
    }
    if (name === 'default') return commonExport(program);
    if (program.sourceType === 'module') return only(lookUp(name, program));
    const writes = scriptOf(program).writes.get(name) ?? [];
    return only(writes.filter(({ left }) => nameOf((left as Member).object) === 'exports').map(({ right }) => right));
  }
}

const exportName = (node: t.Identifier | t.StringLiteral): string => ('name' in node ? node.name : node.value);

const commonExport = (program: t.Program): Node | undefined =>
  only(
    scriptOf(program)
      .writes.get('exports')
      ?.map(({ right }) => right),
  );

function membersOf(type: Node, key: string, isStatic: boolean): Node[] {
  if (!isClass(type)) return [];
  return type.body.body
    .filter((member) => keyOf(member) === key && Boolean('static' in member && member.static) === isStatic)
    .flatMap((member) => {
      if (member.type === 'ClassMethod') return member.kind === 'get' ? returnsOf(member) : member;
      return member.type === 'ClassProperty' && member.value ? member.value : [];
    });
}
