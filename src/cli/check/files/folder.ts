import { readdirSync, realpathSync, statSync, type Stats } from 'node:fs';
import { join, posix } from 'node:path';
import { groupBy } from '../collections.ts';

export const PACKAGE_FOLDERS = ['node_modules', 'bower_components', 'jspm_packages'];

export interface Listing {
  /** From the root, with forward slashes. */
  files: string[];
  /** Folders of installed packages, which are not entered. */
  packageFolders: string[];
  unreadable: { path: string; cause: unknown }[];
}

export function statOf(file: string): Stats | undefined {
  try {
    return statSync(file);
  } catch {
    return undefined;
  }
}

/** Everything under `root` but hidden folders. Links are followed last, and no folder is entered twice. */
export function listFolder(root: string): Listing {
  const listing: Listing = { files: [], packageFolders: [], unreadable: [] };
  const entered = new Set<string>();
  const links: string[] = [];

  function enter(folder: string): void {
    try {
      const real = realpathSync(join(root, folder));
      if (entered.has(real)) return;
      entered.add(real);
      for (const entry of readdirSync(real, { withFileTypes: true })) {
        if (entry.name.startsWith('.')) continue;
        const path = posix.join(folder, entry.name);
        if (entry.isSymbolicLink()) links.push(path);
        else take(path, entry);
      }
    } catch (cause) {
      listing.unreadable.push({ path: folder, cause });
    }
  }

  function take(path: string, kind: Pick<Stats, 'isFile' | 'isDirectory'> | undefined): void {
    if (kind?.isFile()) listing.files.push(path);
    else if (kind?.isDirectory() && PACKAGE_FOLDERS.includes(posix.basename(path))) listing.packageFolders.push(path);
    else if (kind?.isDirectory()) enter(path);
  }

  enter('.');
  for (const link of links) take(link, statOf(join(root, link)));
  listing.files.sort();
  return listing;
}

export const withoutQuery = (address: string): string => address.split(/[?#]/, 1)[0];

export const isRemote = (address: string): boolean => /^(?:[a-z][\w+.-]*:|\/\/)/i.test(address);

const segmentsOf = (path: string): string[] => path.split('/').filter((part) => !['', '.', '..'].includes(part));

function sharedLength(a: string[], b: string[]): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}

/** Finds files by address. Which folder the server serves, and under what prefix, is unknown, so endings are compared. */
export class FileIndex {
  readonly #byName: Map<string, string[]>;

  constructor(paths: Iterable<string>) {
    this.#byName = groupBy(paths, (path) => posix.basename(path));
  }

  named(name: string): string[] {
    return this.#byName.get(name) ?? [];
  }

  /** Of the files that end as `address` does, or that it ends with, the nearest to the file `from`. */
  find(address: string, from: string): string | undefined {
    const wanted = segmentsOf(decodeAddress(withoutQuery(address))).reverse();
    const candidates = this.named(wanted[0]);
    const beside = posix.join(posix.dirname(from), withoutQuery(address));
    if (candidates.includes(beside)) return beside;

    let best: { path: string; score: number } | undefined;
    for (const path of candidates) {
      const segments = segmentsOf(path);
      const shared = sharedLength(wanted, segments.toReversed());
      if (shared < Math.min(wanted.length, segments.length)) continue;
      const score = shared * 1000 + sharedLength(segments, segmentsOf(from)) - segments.length / 1000;
      if (!best || score > best.score) best = { path, score };
    }
    return best?.path;
  }
}

function decodeAddress(address: string): string {
  try {
    return decodeURI(address);
  } catch {
    return address;
  }
}
