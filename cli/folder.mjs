// The one gate to the app's files: nothing outside the folder, and no dotfiles.
import { readdirSync, realpathSync, statSync } from 'node:fs';
import { dirname, join, relative, resolve, sep, isAbsolute } from 'node:path';
import { Problem } from './problem.mjs';

const NOT_THE_APP = ['node_modules', 'bower_components', 'coverage'];

/**
 * `..` begins with a dot too.
 * @param {string} path
 */
export const isHidden = (path) => path.split(/[/\\]/).some((part) => part.startsWith('.'));

/** @param {string} path */
export const isPage = (path) => /\.html?$/i.test(path);

export class Folder {
  /** @param {string} given */
  constructor(given) {
    try {
      this.root = realpathSync(given);
      readdirSync(this.root);
    } catch (error) {
      const { code } = /** @type {NodeJS.ErrnoException} */ (error);
      if (code === 'EACCES') throw new Problem(`You may not read ${resolve(given)}. Check its permissions.`);
      if (code === 'ENOTDIR') throw new Problem(`${given} is a file. Name its folder: gradian try ${dirname(given)}`);
      throw new Problem(`There is no folder ${resolve(given)}. Name the one that holds the app's index.html.`);
    }
  }

  /**
   * @param {string} path A URL's path, decoded.
   * @returns {{ file: string, isFolder: boolean } | undefined}
   */
  find(path) {
    if (isHidden(path)) return undefined;
    try {
      const file = realpathSync(join(this.root, path));
      // A link may lead anywhere.
      const inside = relative(this.root, file);
      if (isHidden(inside) || isAbsolute(inside)) return undefined;
      const stats = statSync(file);
      return stats.isFile() || stats.isDirectory() ? { file, isFolder: stats.isDirectory() } : undefined;
    } catch {
      return undefined;
    }
  }

  /** @param {string} path */
  findFile(path) {
    const found = this.find(path);
    return found && !found.isFolder ? found.file : undefined;
  }

  /** @param {string} path A folder's path, ending in a slash. */
  indexOf(path) {
    return ['index.html', 'index.htm'].map((name) => path + name).find((each) => this.findFile(each));
  }

  /** The paths of the HTML files near the top of the folder, shallowest first. */
  pages() {
    /** @type {string[]} */
    const pages = [];
    const folders = ['/'];
    for (const path of folders) {
      for (const entry of listing(this.root + path.replaceAll('/', sep))) {
        if (isHidden(entry.name) || NOT_THE_APP.includes(entry.name)) continue;
        if (entry.isDirectory() && path.split('/').length < 5) folders.push(`${path}${entry.name}/`);
        else if (isPage(entry.name) && this.findFile(path + entry.name)) pages.push(path + entry.name);
      }
    }
    return pages;
  }
}

/** @param {string} folder */
function listing(folder) {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    // A subfolder that may not be read has no pages to offer.
    return [];
  }
}
