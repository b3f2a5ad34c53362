// The one gate to the app's files: nothing outside the folder, and no dotfiles.
import { readdirSync, realpathSync, statSync } from 'node:fs';
import { dirname, join, relative, resolve, sep, isAbsolute } from 'node:path';
import { Problem } from '../problem.ts';

const NOT_THE_APP = ['node_modules', 'bower_components', 'coverage'];

/** `..` begins with a dot too. */
export const isHidden = (path: string) => path.split(/[/\\]/).some((part) => part.startsWith('.'));

export const isPage = (path: string) => /\.html?$/i.test(path);

export class Folder {
  readonly root: string;

  constructor(given: string) {
    try {
      this.root = realpathSync(given);
      readdirSync(this.root);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'EACCES') throw new Problem(`You may not read ${resolve(given)}. Check its permissions.`);
      if (code === 'ENOTDIR') throw new Problem(`${given} is a file. Name its folder: gradian try ${dirname(given)}`);
      throw new Problem(`There is no folder ${resolve(given)}. Name the one that holds the app's index.html.`);
    }
  }

  /** @param path A URL's path, decoded. */
  find(path: string): { file: string; isFolder: boolean } | undefined {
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

  findFile(path: string) {
    const found = this.find(path);
    return found && !found.isFolder ? found.file : undefined;
  }

  /** @param path A folder's path, ending in a slash. */
  indexOf(path: string) {
    return ['index.html', 'index.htm'].map((name) => path + name).find((each) => this.findFile(each));
  }

  /** The paths of the HTML files near the top of the folder, shallowest first. */
  pages() {
    const pages: string[] = [];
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

function listing(folder: string) {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    // A subfolder that may not be read has no pages to offer.
    return [];
  }
}
