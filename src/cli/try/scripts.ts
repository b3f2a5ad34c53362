// Decides which of the app's scripts Gradian answers, and says so once for each.
import { readFileSync } from 'node:fs';
import { readText } from '../encoding.ts';
import { readOurScript } from './gradian-files.ts';
import { legacyRelease, legacyScript } from './legacy.ts';
import { recognizeAddress, recognizeFile } from './recognize.ts';
import type { Text } from '../encoding.ts';
import type { Terminal } from '../terminal.ts';
import type { Folder } from './folder.ts';
import type { Bundle, Swap } from './recognize.ts';

export const isScript = (path: string) => /\.m?js$/i.test(path);

export const bundleAdvice = (path: string, { version }: Bundle) =>
  `AngularJS${version ? ` ${version}` : ''} is compiled into the bundle ${path.slice(1)}, where it cannot be swapped. ` +
  'Install Gradian in its place (npm install angular@<path to the Gradian tarball>) and build the app again. ' +
  'See "With a bundler" in docs/switching.md.';

export class Scripts {
  #folder;
  #terminal;
  #legacy;
  hasSwappedCore = false;
  bundles: Map<string, Bundle> = new Map();

  /** @param legacy The value of `--legacy`. */
  constructor(folder: Folder, terminal: Terminal, legacy?: string) {
    this.#folder = folder;
    this.#terminal = terminal;
    this.#legacy = legacy;
  }

  /** @returns With neither, there is no such script. */
  inFolder(path: string): { swap?: Swap; text?: Text } {
    const file = this.#folder.findFile(path);
    // An old app's bower_components is often missing, and Gradian can do without it.
    if (!file)
      return { swap: isScript(path) ? this.#announce(path.slice(1), recognizeAddress(path), true) : undefined };

    const text = readText(readFileSync(file), { isHtml: false });
    const found = recognizeFile(path, text.source);
    if (found?.kind !== 'bundle') return { text, swap: this.#announce(path.slice(1), found) };
    this.bundles.set(path, found);
    return { text };
  }

  /** @param address A host and a path. */
  onCdn(address: string) {
    return this.#announce(address, recognizeAddress(address));
  }

  answer(swap: Swap) {
    const release = this.#releaseFor(swap);
    return readOurScript(swap.name) + (release ? legacyScript(release) : '');
  }

  #releaseFor({ name, version }: Swap) {
    return name === 'angular' ? legacyRelease(this.#legacy ?? version) : undefined;
  }

  #announce(address: string, swap: Swap | undefined, isMissing = false) {
    if (!swap) return undefined;
    const version = `${swap.version ?? 'version unknown'}${isMissing ? ', not in the folder' : ''}`;
    this.#terminal.once('swapped', `${address} (${version}) for Gradian's ${swap.name}.js`);
    if (swap.name !== 'angular') return swap;

    this.hasSwappedCore = true;
    const release = this.#releaseFor(swap);
    if (release) this.#terminal.once('added', `ngLegacy, set to ${release}`);
    else if (!swap.version && !this.#legacy) {
      this.#terminal.once('note', 'If the app was written for a version before 1.7, name it, as in: --legacy 1.4');
    }
    return swap;
  }
}
