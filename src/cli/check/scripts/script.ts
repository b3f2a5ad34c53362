import { parse, type ParserPlugin } from '@babel/parser';
import type * as t from '@babel/types';
import { append } from '../collections.ts';
import type { Place, Source } from '../files/source.ts';
import {
  isCall,
  isClass,
  isMember,
  keyOf,
  nameOf,
  parentOf,
  walk,
  type Call,
  type Member,
  type Node,
} from './syntax.ts';
import { declare, lookUp, variablesOf, type Variables } from './variables.ts';

const scripts = new WeakMap<Node, Script>();

/** A parsed script, with the kinds of node that matter to AngularJS sorted out in one walk. */
export class Script {
  readonly source: Source;
  readonly program: t.Program;
  /** Whether it is the app's own, and so is checked. */
  isOwn = true;
  readonly calls: Call[] = [];
  readonly objects: t.ObjectExpression[] = [];
  readonly arrays: t.ArrayExpression[] = [];
  readonly classes: t.Class[] = [];
  readonly strings: t.StringLiteral[] = [];
  /** Each `a.name`, by name. */
  readonly members = new Map<string, Member[]>();
  /** Each `a.name = …`, by name. A computed name is undefined. */
  readonly writes = new Map<string | undefined, t.AssignmentExpression[]>();
  /** The string in each `import` and `require`. */
  readonly imports: t.StringLiteral[] = [];
  /** What it leaves for other scripts on `window`. */
  readonly globals: Variables = new Map();

  /** Throws if `text`, which begins at `offset` in the file, is not a script. */
  constructor(source: Source, text = source.text, offset = 0) {
    this.source = source;
    this.program = parseProgram(source.path, text, offset);
    scripts.set(this.program, this);

    const changes: (t.AssignmentExpression | t.UpdateExpression)[] = [];
    walk(this.program, (node) => {
      declare(node);
      if (node.type === 'AssignmentExpression' || node.type === 'UpdateExpression') changes.push(node);
      else this.#sort(node);
    });
    // Only now are hoisted declarations known.
    for (const change of changes) this.#assign(change);
    if (this.program.sourceType === 'script') {
      for (const [name, values] of variablesOf(this.program)) this.globals.set(name, values);
    }
  }

  #sort(node: Node): void {
    if (isCall(node)) this.calls.push(node);
    else if (isClass(node)) this.classes.push(node);
    else if (node.type === 'ObjectExpression') this.objects.push(node);
    else if (node.type === 'ArrayExpression') this.arrays.push(node);
    else if (isMember(node) && keyOf(node)) append(this.members, keyOf(node), node);
    else if (node.type === 'StringLiteral') {
      this.strings.push(node);
      if (specifierOf(parentOf(node)!) === node) this.imports.push(node);
    }
  }

  #assign(change: t.AssignmentExpression | t.UpdateExpression): void {
    const isPlain = change.type === 'AssignmentExpression' && change.operator === '=';
    const target = change.type === 'AssignmentExpression' ? change.left : change.argument;
    const value = isPlain ? change.right : change;
    if (target.type === 'Identifier') {
      const values = lookUp(target.name, target);
      if (values) values.push(value);
      else append(this.globals, target.name, value);
    } else if (isMember(target) && change.type === 'AssignmentExpression') {
      const key = keyOf(target);
      append(this.writes, key, change);
      if (key && nameOf(target.object) === 'window') append(this.globals, key, value);
    }
  }
}

/** The address in an `import`, an `export … from` or a call of `require`. */
export function specifierOf(node: Node): t.StringLiteral | undefined {
  const isImportCall = isCall(node) && (node.callee.type === 'Import' || nameOf(node.callee) === 'require');
  const source = isImportCall ? node.arguments[0] : 'source' in node ? node.source : undefined;
  return source?.type === 'StringLiteral' ? source : undefined;
}

export function scriptOf(node: Node): Script {
  while (node.type !== 'Program') node = parentOf(node)!;
  return scripts.get(node)!;
}

export const placeOf = (node: Node): Place => scriptOf(node).source.place(node.start!, node.end! - node.start!);

function parseProgram(path: string, text: string, startIndex: number): t.Program {
  const attempt = (...plugins: ParserPlugin[]): t.Program =>
    parse(text, {
      sourceType: 'unambiguous',
      plugins: ['decorators-legacy', 'exportDefaultFrom', ...plugins],
      // What strict mode alone forbids, such as a name declared twice, does not hide the script's meaning.
      errorRecovery: true,
      attachComment: false,
      startIndex,
      startColumn: 0,
    }).program;

  if (/\.[cm]?ts$/i.test(path)) return attempt('typescript');
  if (/\.tsx$/i.test(path)) return attempt('typescript', 'jsx');
  try {
    return attempt('jsx');
  } catch (problem) {
    if (!text.includes('@flow')) throw problem;
    return attempt('jsx', 'flow');
  }
}
