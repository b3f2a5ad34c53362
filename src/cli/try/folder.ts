// The one gate to the app's files: nothing outside the folder, no dotfiles, and no source that a server would run.
import { type Dirent, readdirSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { Problem } from '../problem.ts';

const NOT_THE_APP = ['node_modules', 'bower_components', 'coverage'];
const SERVER_SIDE = /\.(?:php\d?|phtml|jsp[fx]?|jsf|as[chmp]x|asp|cshtml|vbhtml|cf[cm]|f?cgi|pl|erb|shtml)(?:\/|$)/i;

/** `..` begins with a dot too. */
export const isHidden = (path: string): boolean => path.split(/[/\\]/).some((part) => part.startsWith('.'));

/** Such a file is of no use to a browser, and may hold passwords. */
export const isServerSide = (path: string): boolean => SERVER_SIDE.test(path);

export const isPage = (path: string): boolean => /\.html?$/i.test(path);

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
  findFile(path: string): string | undefined {
    if (isHidden(path)) return undefined;
    try {
      const file = realpathSync(join(this.root, path));
      // A link may lead anywhere.
      const inside = relative(this.root, file);
      if (isHidden(inside) || isAbsolute(inside) || isServerSide(basename(file))) return undefined;
      return statSync(file).isFile() ? file : undefined;
    } catch {
      return undefined;
    }
  }

  /** @param path A folder's path, ending in a slash. */
  indexOf(path: string): string | undefined {
    return ['index.html', 'index.htm'].map((name) => path + name).find((each) => this.findFile(each));
  }

  /** The paths of the HTML files near the top of the folder, shallowest first. */
  pages(): string[] {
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

function listing(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    // A subfolder that may not be read has no pages to offer.
    return [];
  }
}
