// Reads and parses single files. One that cannot be read costs one warning, and nothing else.
import { join } from 'node:path';
import { recognizeFile } from '../../try/recognize.ts';
import { warning, type Finding } from '../finding.ts';
import { Script } from '../scripts/script.ts';
import { nameOf } from '../scripts/syntax.ts';
import { MAX_NESTING, parseMarkup, type Markup } from '../templates/markup.ts';
import { coverServerTagsInScript } from '../templates/server-tags.ts';
import { wholeOf } from './excerpt.ts';
import { isOwn, isPlainLibrary, isTest, kindOf, mayRegister } from './kinds.ts';
import { Source, decodeFile } from './source.ts';

const MAX_CHARACTERS = { script: 5_000_000, markup: 1_000_000 };

/** A library's file this short may be an index that leads to the rest. */
const INDEX_LENGTH = 2000;

export class Loader {
  readonly root: string;
  readonly scripts: Script[] = [];
  /** Files that were not parsed. Any name that occurs in one may be defined there. */
  readonly unparsed: Source[] = [];
  /** The addresses of scripts that the app loads, and that are not at hand. */
  readonly unseen: string[] = [];
  /** The versions of the copies of AngularJS that were met. */
  readonly versions: string[] = [];
  readonly problems: Finding[] = [];
  readonly #loaded = new Map<string, Script | undefined>();

  constructor(root: string) {
    this.root = root;
  }

  protected script(path: string): Script | undefined {
    if (!this.#loaded.has(path)) this.#loaded.set(path, this.#loadScript(path));
    return this.#loaded.get(path);
  }

  protected inlineScript(source: Source, start: number, end: number): void {
    const text = source.text.slice(start, end);
    const result = this.#parse(source, text, start);
    if (result instanceof Script) return;
    // What a server fills in is not the script that runs, so it need not parse.
    if (/<[%?]|\{[{%]|@\w|\$\{/.test(text)) this.unparsed.push(new Source(source.path, text));
    else this.#skip(source, result.reason, result.offset);
  }

  protected markup(path: string): Markup | undefined {
    const source = this.read(path);
    if (!source || !this.#admits(source, 'markup')) return undefined;
    const markup = parseMarkup(wholeOf(source));
    if (!markup) this.#skip(source, `its elements are nested more than ${MAX_NESTING} deep`);
    return markup;
  }

  protected read(path: string): Source | undefined {
    try {
      return new Source(path, decodeFile(join(this.root, path), { isHtml: kindOf(path) === 'markup' }));
    } catch (cause) {
      this.cannotRead(path, cause);
      return undefined;
    }
  }

  protected cannotRead(path: string, cause: unknown): void {
    const { code, message } = cause as NodeJS.ErrnoException;
    this.unseen.push(path);
    this.#skip(new Source(path, ''), code ? `it cannot be read (${code})` : message);
  }

  #loadScript(path: string): Script | undefined {
    const source = this.read(path);
    if (!source || isTest(source)) return undefined;
    const framework = recognizeFile(path, source.text);
    const isCore = framework?.kind === 'swap' ? framework.name === 'angular' : framework?.hasCore;
    if (isCore && framework?.version) this.versions.push(framework.version);
    // What AngularJS and its companions register is known already.
    if (framework?.kind === 'swap') return undefined;

    const own = !framework && isOwn(source);
    const isWanted = own ? !isPlainLibrary(source) : source.text.length < INDEX_LENGTH || mayRegister(source);
    if (!isWanted || !this.#admits(source, 'script')) return undefined;
    const result = this.#parse(source, source.text, 0);
    if (!(result instanceof Script)) return void this.#skip(source, result.reason, result.offset);
    result.isOwn = own;
    // A bundler's development build keeps each module in a string.
    if (
      result.calls.some(({ callee, arguments: [code] }) => nameOf(callee) === 'eval' && code?.type === 'StringLiteral')
    )
      this.unparsed.push(source);
    return result;
  }

  #parse(source: Source, text: string, offset: number): Script | { reason: string; offset: number } {
    let failure: (Error & { pos?: number }) | undefined;
    for (const attempt of new Set([text, coverServerTagsInScript(text)])) {
      try {
        const script = new Script(source, attempt, offset);
        this.scripts.push(script);
        return script;
      } catch (cause) {
        failure ??= cause as Error;
      }
    }
    const cause =
      failure instanceof RangeError ? 'It is nested too deeply' : failure!.message.replace(/\.? \(\d+:\d+\)$/, '');
    return { reason: `the script cannot be parsed. ${cause}`, offset: failure!.pos ?? offset };
  }

  #admits(source: Source, kind: keyof typeof MAX_CHARACTERS): boolean {
    const limit = MAX_CHARACTERS[kind];
    if (source.text.length > limit) this.#skip(source, `it is larger than ${limit / 1e6} MB`);
    else if (source.text.slice(0, 1000).includes('\0')) this.#skip(source, 'it is not text');
    else return true;
    return false;
  }

  #skip(source: Source, reason: string, offset = 0): void {
    this.unparsed.push(source);
    if (!isOwn(source) || isPlainLibrary(source)) return;
    this.problems.push(warning('unreadable-file', source.place(offset), `This was not checked: ${reason}.`));
  }
}
