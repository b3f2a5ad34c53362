// What the trial has shown so far. Each finding is printed as it comes, and kept for the verdict.
import type { Terminal } from '../terminal.ts';
import type { Bundle } from './bundle/swap.ts';
import type { Message } from './messages.ts';
import { CORE, type Copy } from './packages.ts';

/** Where the app gets a script from. */
export interface Source {
  /** A path without its first slash, or for another host, the host and the path. */
  address: string;
  place: 'folder' | 'missing' | 'server' | 'cdn';
  /** Whether the address is that of a page, which has the script inside it. */
  isInline?: boolean;
}

export interface Swap extends Copy, Source {
  form: Bundle['form'];
  /** What ngLegacy was set to, along with a core. */
  release?: string;
}

const BY_HAND = 'Switch it by hand, as in docs/switching.md, and try the new build.';

export class Findings {
  readonly swaps = new Map<string, Swap>();
  /** What could not be swapped, and why. */
  readonly obstacles = new Set<string>();
  /** By first line. */
  readonly errors = new Map<string, number>();
  readonly legacyFeatures = new Set<string>();
  hasServedPage = false;
  readonly #terminal: Terminal;

  constructor(terminal: Terminal) {
    this.#terminal = terminal;
  }

  get core(): Swap | undefined {
    return [...this.swaps.values()].find(({ name }) => name === CORE);
  }

  swapped(swap: Swap): void {
    const { name, address, place, form, version, release } = swap;
    this.swaps.set(`${address} ${name}`, swap);
    const about = `${version ?? 'version unknown'}${place === 'missing' ? ', not in the folder' : ''}`;
    const what = form === 'single' ? `${address} (${about})` : `${name}${version ? ` ${version}` : ''} in ${address}`;
    this.#terminal.once('swapped', `${what} for Gradian's ${name}.js`);

    if (!release) return;
    if (release.startsWith('1.7')) this.#terminal.once('note', `ngLegacy covers how ${release} differs from 1.8.`);
    else this.#terminal.once('added', `ngLegacy, set to ${release}`);
  }

  left({ name, version }: Copy, { address }: Source, obstacle: string): void {
    const what = `${name === CORE ? 'AngularJS' : name}${version ? ` ${version}` : ''}`;
    const text = `${what} in ${address} is not swapped: ${obstacle}.`;
    this.obstacles.add(text);
    this.#terminal.once('warning', name === CORE ? `${text} ${BY_HAND}` : text);
  }

  heard({ level, text, repeats }: Message): void {
    if (level === 'legacy') return void this.legacyFeatures.add(text);
    if (level === 'unswapped') this.obstacles.add(text);
    if (level === 'error') {
      const [headline] = text.split('\n');
      this.errors.set(headline, (this.errors.get(headline) ?? 0) + (repeats || 1));
    }
    if (!repeats) this.#terminal.print(level === 'error' ? 'error' : 'warning', text);
  }
}
