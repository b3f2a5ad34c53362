// Decides what each of the app's scripts becomes, wherever it comes from.
import { isUtf8 } from 'node:buffer';
import { createHash } from 'node:crypto';
import type { Text } from '../encoding.ts';
import type { Terminal } from '../terminal.ts';
import { type Bundle, loaders, swapCopies } from './bundle/swap.ts';
import { copyAt, filesAt, redirectFromCdn, versionNamedBy } from './cdn.ts';
import type { Findings, Source, Swap } from './findings.ts';
import { readOurScript } from './gradian-files.ts';
import { inspectorScript } from './inspector.ts';
import { legacyRelease, legacyScript } from './legacy.ts';
import type { Options } from './options.ts';
import { CORE, type Copy } from './packages.ts';
import { bannerVersion, recognizeFile } from './recognize.ts';

/** A page can redirect every other way of loading a script while it runs. */
const IMPORT = /(?<=\b(?:import|from)[ (]{0,2}["'])(?:https?:)?\/\/[\w.:@^~/-]{1,300}(?=["'])/g;
const MAX_REMEMBERED = 20;

export class Scripts {
  readonly #findings: Findings;
  readonly #terminal: Terminal;
  readonly #legacy: string | undefined;
  readonly #inspect: boolean;
  /** By content, since a large bundle takes seconds to parse, and may be rebuilt between two visits. */
  readonly #bundles = new Map<string, Bundle>();

  constructor(findings: Findings, terminal: Terminal, { legacy, inspect }: Pick<Options, 'legacy' | 'inspect'>) {
    this.#findings = findings;
    this.#terminal = terminal;
    this.#legacy = legacy;
    this.#inspect = inspect;
  }

  /** Gradian's answer to an address that names AngularJS's files, for when their text cannot be had. */
  standIn({ address, place }: Source): string | undefined {
    const files = filesAt(address);
    const copies = files.map(copyAt).filter((copy) => copy !== undefined);
    if (copies.length < files.length) return undefined;
    return copies.map((copy) => this.#read(this.#swap(copy, { address, place }, 'single'))).join('\n');
  }

  /** The script's source with Gradian in place of the AngularJS in it, and otherwise as it was. */
  rewrite({ source, charset }: Pick<Text, 'source' | 'charset'>, from: Source, origin: string): string {
    const [code, toSource] = decodeForParser(source, charset);
    const { swapped, left, form: found, code: edited } = this.#bundleIn(code);
    for (const copy of left) this.#findings.left(copy, from, copy.obstacle);

    const form = from.isInline && found === 'single' ? 'joined' : found;
    const [only] = form === 'single' ? swapped : [];
    const whole = swapped.length || left.length || from.isInline ? only : byBanner(from.address, code);
    if (whole) {
      const version = whole.version ?? bannerVersion(code) ?? versionNamedBy(from.address);
      const mark = source.startsWith('\ufeff') ? '\ufeff' : '';
      return mark + this.#read(this.#swap({ ...whole, version }, from, 'single'));
    }

    const redirect = (address: string): string => {
      const local = URL.canParse(address, origin) && redirectFromCdn(new URL(address, origin), origin);
      return local && local.length === 1 ? local[0] : address;
    };
    if (!swapped.length) return source.replace(IMPORT, redirect);
    const swaps = swapped.map((copy) => this.#swap(copy, from, form));
    return toSource(edited).replace(IMPORT, redirect) + loaders(swaps, (copy) => this.#read(copy));
  }

  #bundleIn(code: string): Bundle {
    const key = createHash('sha256').update(code).digest('base64');
    const bundle = this.#bundles.get(key) ?? swapCopies(code);
    if (this.#bundles.size > MAX_REMEMBERED) this.#bundles.clear();
    if (bundle.swapped.length) this.#bundles.set(key, bundle);
    return bundle;
  }

  #releaseFor({ name, version }: Copy): string | undefined {
    return name === CORE ? legacyRelease(this.#legacy ?? version) : undefined;
  }

  #read(copy: Copy): string {
    const release = this.#releaseFor(copy);
    const inspector = this.#inspect && copy.name === CORE ? inspectorScript() : '';
    return readOurScript(copy.name) + (release ? legacyScript(release) : '') + inspector;
  }

  #swap(copy: Copy, from: Source, form: Swap['form']): Copy {
    this.#findings.swapped({ ...copy, ...from, form, release: this.#releaseFor(copy) });
    if (copy.name === CORE && !copy.version && !this.#legacy) {
      this.#terminal.once('note', 'If the app was written for a version before 1.8, name it, as in: --legacy 1.4');
    }
    return copy;
  }
}

/** For a lone file whose code has none of the usual landmarks. Without a banner it may be another's namesake. */
function byBanner(path: string, code: string): Copy | undefined {
  const found = bannerVersion(code) ? recognizeFile(path, code) : undefined;
  return found?.kind === 'swap' ? { name: found.name, version: found.version } : undefined;
}

/** A source is one character to a byte, but a parser needs real ones for names such as `π`, and for byte-order marks. */
function decodeForParser(source: string, charset = ''): [code: string, toSource: (code: string) => string] {
  const bytes = Buffer.from(source, 'latin1');
  if (charset.startsWith('utf-16') || !isUtf8(bytes)) return [source, (code) => code];
  return [bytes.toString(), (code) => Buffer.from(code).toString('latin1')];
}
