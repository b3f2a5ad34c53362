// Swaps the AngularJS packages inside a script. The app's own code keeps its lines, so errors and source maps stay true:
// each copy gives way to a call, and Gradian's packages follow at the end as functions, which are hoisted.
import type { File, Node } from '@babel/types';
import { CORE, type Copy } from '../packages.ts';
import { type Edit, type FoundCopy, findCopies, loaderName } from './copies.ts';
import { withProvidedJQuery } from './jquery.ts';
import { findLandmarks, mayHoldAngular, mayHoldCore } from './landmarks.ts';
import { parseScript, spanOf } from './syntax.ts';

export interface Bundle {
  /** With calls in place of the copies. It needs `loaders` after it. */
  code: string;
  swapped: Copy[];
  left: (Copy & { obstacle: string })[];
  /** One published file and nothing else, several files joined, or a bundler's modules. */
  form: 'single' | 'joined' | 'modules';
}

export function swapCopies(code: string): Bundle {
  const untouched: Bundle = { code, swapped: [], left: [], form: 'joined' };
  if (!mayHoldAngular(code)) return untouched;
  try {
    return swapParsed(code, parseScript(code));
  } catch (error) {
    if (!(error instanceof SyntaxError || error instanceof RangeError)) throw error;
    const obstacle = `the file cannot be read as JavaScript (${error.message})`;
    return { ...untouched, left: mayHoldCore(code) ? [{ name: CORE, obstacle }] : [] };
  }
}

function swapParsed(code: string, tree: File): Bundle {
  const landmarks = findLandmarks(tree);
  const copies = findCopies(code, landmarks);
  const edits = copies.flatMap((copy) => copy.edits);
  const bundle: Bundle = { code, swapped: [], left: [], form: formOf(code, tree, copies) };
  for (const { name, version, obstacle } of copies) {
    if (obstacle) bundle.left.push({ name, version, obstacle });
    else bundle.swapped.push({ name, version });
  }

  for (const { start, end, code: inner } of landmarks.scripts) {
    const nested = swapCopies(inner);
    if (!nested.swapped.length) continue;
    edits.push({ start, end, text: toLiteral(nested.code) });
    bundle.swapped.push(...nested.swapped);
    bundle.left.push(...nested.left);
    bundle.form = 'modules';
  }

  if (landmarks.versions.length && mayHoldCore(code) && !copies.some(({ name }) => name === CORE)) {
    const obstacle = 'a build step has changed how it sets window.angular';
    bundle.left.push({ name: CORE, version: landmarks.versions[0].version, obstacle });
  }
  return { ...bundle, code: applyEdits(code, edits) };
}

function formOf(code: string, tree: File, copies: FoundCopy[]): Bundle['form'] {
  if (copies.some((copy) => copy.isModule)) return 'modules';
  const [copy] = copies;
  if (copies.length !== 1 || !copy.wrapper) return 'joined';

  // The core is followed by one statement, which adds its styles.
  const isStyles = (node: Node): boolean => {
    const text = code.slice(spanOf(node).start, spanOf(node).end);
    return copy.name === CORE && text.length < 1000 && /<style|"style"|'style'/.test(text) && text.includes('ng-cloak');
  };
  const isOwn = (node: Node): boolean => {
    if (node.type === 'ExpressionStatement') return isOwn(node.expression);
    if (node.type === 'SequenceExpression') return node.expressions.every(isOwn);
    if (node.type === 'UnaryExpression') return isOwn(node.argument);
    return node === copy.wrapper || node.type === 'EmptyStatement' || isStyles(node);
  };
  return tree.program.body.every(isOwn) ? 'single' : 'joined';
}

/** An edit takes up as many lines as what it replaces, and ends at the same column if it fits. */
function applyEdits(code: string, edits: Edit[]): string {
  let result = '';
  let offset = 0;
  for (const { start, end, text } of edits.toSorted((a, b) => a.start - b.start)) {
    if (start < offset) continue;
    const lines = code.slice(start, end).split('\n');
    const lastLine = ''.padEnd(lines.at(-1)?.length ?? 0);
    const padded = lines.length > 1 ? text + '\n'.repeat(lines.length - 1) + lastLine : text.padEnd(end - start);
    result += code.slice(offset, start) + padded;
    offset = end;
  }
  return result + code.slice(offset);
}

const escapeCharacter = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** In ASCII, which reads the same in the file's encoding, and without anything that ends a script element. */
const toLiteral = (text: string): string => JSON.stringify(text).replace(/[<\x7f-\uffff]/g, escapeCharacter);

/** What follows a bundle's code. `read` gives Gradian's script for a copy. */
export function loaders(swapped: Copy[], read: (copy: Copy) => string): string {
  const functions = new Map<string, string>();
  for (const copy of swapped) {
    // The bundle may have an `angular` of its own at the top.
    const body = `{ const { angular } = window;\n${read(copy)}\n}`;
    const code = copy.name === CORE ? withProvidedJQuery(body) : body;
    if (!functions.has(copy.name)) functions.set(copy.name, `function ${loaderName(copy.name)}(candidates) {${code}}`);
  }
  return `\n;${[...functions.values()].join('\n')}\n`;
}
