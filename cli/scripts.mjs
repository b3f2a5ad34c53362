// Decides which of the app's scripts Gradian answers, and says so once for each.
import { readFileSync } from 'node:fs';
import { readText } from './encoding.mjs';
import { readOurScript } from './gradian-files.mjs';
import { legacyRelease, legacyScript } from './legacy.mjs';
import { recognizeAddress, recognizeFile } from './recognize.mjs';

/** @typedef {import('./recognize.mjs').Swap} Swap */
/** @typedef {import('./recognize.mjs').Bundle} Bundle */

/** @param {string} path */
export const isScript = (path) => /\.m?js$/i.test(path);

/**
 * @param {string} path
 * @param {Bundle} bundle
 */
export const bundleAdvice = (path, { version }) =>
  `AngularJS${version ? ` ${version}` : ''} is compiled into the bundle ${path.slice(1)}, where it cannot be swapped. ` +
  'Install Gradian in its place (npm install angular@<path to the Gradian tarball>) and build the app again. ' +
  'See "With a bundler" in docs/switching.md.';

export class Scripts {
  #folder;
  #terminal;
  #legacy;
  hasSwappedCore = false;
  /** @type {Map<string, Bundle>} */
  bundles = new Map();

  /**
   * @param {import('./folder.mjs').Folder} folder
   * @param {import('./terminal.mjs').Terminal} terminal
   * @param {string} [legacy] The value of `--legacy`.
   */
  constructor(folder, terminal, legacy) {
    this.#folder = folder;
    this.#terminal = terminal;
    this.#legacy = legacy;
  }

  /**
   * @param {string} path
   * @returns {{ swap?: Swap, text?: import('./encoding.mjs').Text }} With neither, there is no such script.
   */
  inFolder(path) {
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

  /** @param {string} address A host and a path. */
  onCdn(address) {
    return this.#announce(address, recognizeAddress(address));
  }

  /** @param {Swap} swap */
  answer(swap) {
    const release = this.#releaseFor(swap);
    return readOurScript(swap.name) + (release ? legacyScript(release) : '');
  }

  /** @param {Swap} swap */
  #releaseFor({ name, version }) {
    return name === 'angular' ? legacyRelease(this.#legacy ?? version) : undefined;
  }

  /**
   * @param {string} address
   * @param {Swap | undefined} swap
   */
  #announce(address, swap, isMissing = false) {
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
