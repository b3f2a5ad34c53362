// Finds the installed packages' files, without reading all of node_modules.
import { readdirSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { PACKAGE_FOLDERS, listFolder, statOf, type Listing } from './folder.ts';
import { decodeFile } from './source.ts';

interface Manifest {
  main?: unknown;
  keywords?: unknown;
  directory?: unknown;
  dependencies?: Record<string, unknown>;
  devDependencies?: Record<string, unknown>;
  peerDependencies?: Record<string, unknown>;
}

const MANIFESTS = ['package.json', 'bower.json'];

export const isNamedForAngular = (name: string): boolean =>
  /angular|(?:^|[/@._-])(?:ng|ui)|lazyload/i.test(name) &&
  !/^@(?:angular|types)|eslint|^(?:grunt|gulp|karma|babel)-/.test(name);

/** A manifest that cannot be read says nothing. */
function readManifest(file: string): Manifest {
  try {
    return Object(JSON.parse(decodeFile(file).replace(/^\uFEFF/, '')));
  } catch {
    return {};
  }
}

const manifestsIn = (folder: string): Manifest[] => MANIFESTS.map((name) => readManifest(join(folder, name)));

/** The folder and those above it, up to the root of its repository. */
function ancestorsOf(folder: string): string[] {
  const isTop = dirname(folder) === folder || statOf(join(folder, '.git'));
  return isTop ? [folder] : [folder, ...ancestorsOf(dirname(folder))];
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).flatMap((name) =>
      name.startsWith('@') ? namesIn(join(folder, name)).map((inner) => `${name}/${inner}`) : name,
    );
  } catch {
    return [];
  }
}

export const findScript = (path: string): string | undefined =>
  [path, `${path}.js`, join(path, 'index.js')].find((file) => statOf(file)?.isFile());

export class Packages {
  /** What the app's manifests ask for, with the version range. */
  readonly declared = new Map<string, string>();
  /** The folder of each package, by name. */
  readonly #installed = new Map<string, string>();

  constructor(root: string, listing: Listing) {
    const above = ancestorsOf(root);
    const inner = listing.files.filter((path) => MANIFESTS.some((name) => path.endsWith(`/${name}`)));
    const nearest = above.find((folder) => MANIFESTS.some((name) => statOf(join(folder, name))));
    const manifests = [
      ...(nearest ? manifestsIn(nearest) : []),
      ...inner.map((path) => readManifest(join(root, path))),
    ];
    for (const { dependencies, devDependencies } of manifests) {
      for (const [name, range] of Object.entries({ ...devDependencies, ...dependencies })) {
        if (!this.declared.has(name)) this.declared.set(name, String(range));
      }
    }

    const { directory } = nearest ? readManifest(join(nearest, '.bowerrc')) : {};
    const folders = [
      ...listing.packageFolders.map((path) => join(root, path)),
      ...(typeof directory === 'string' ? [resolve(nearest!, directory)] : []),
      ...above.flatMap((folder) => PACKAGE_FOLDERS.map((name) => join(folder, name))),
    ];
    for (const folder of new Set(folders)) {
      for (const name of namesIn(folder)) if (!this.#installed.has(name)) this.#installed.set(name, join(folder, name));
    }
  }

  /** The file that `name` or `name/path` stands for. */
  find(specifier: string): string | undefined {
    const name = packageNameOf(specifier);
    const folder = this.#installed.get(name);
    if (!folder) return undefined;
    return name === specifier ? entriesOf(folder)[0] : findScript(join(folder, specifier.slice(name.length)));
  }

  has(specifier: string): boolean {
    return this.#installed.has(packageNameOf(specifier));
  }

  /** The main files of the packages that are made for AngularJS. */
  entries(): string[] {
    return this.#madeForAngular().flatMap(entriesOf);
  }

  /** Their other scripts, where a module may be that the main file leaves out. */
  otherScripts(): string[] {
    return this.#madeForAngular().flatMap((folder) =>
      listFolder(folder)
        .files.filter((path) => path.endsWith('.js') && !/(?:^|\/)(?:tests?|demos?|examples?|docs|i18n)\//.test(path))
        .map((path) => join(folder, path)),
    );
  }

  #madeForAngular(): string[] {
    const saysSo = ({ keywords, dependencies, peerDependencies }: Manifest): boolean =>
      'angular' in { ...dependencies, ...peerDependencies } ||
      /\bangular(?:js)?\b/i.test(JSON.stringify(keywords ?? ''));
    return [...this.#installed]
      .filter(([name]) => !/^(?:@angular|@types|gradian$|angular(?:-i18n)?$)/.test(name))
      .filter(([name, folder]) =>
        this.declared.has(name) ? isNamedForAngular(name) || manifestsIn(folder).some(saysSo) : isNamedForAngular(name),
      )
      .map(([, folder]) => folder);
  }
}

export const packageNameOf = (specifier: string): string =>
  specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/');

function entriesOf(folder: string): string[] {
  const mains = manifestsIn(folder).flatMap(({ main }) => main);
  const files = [...mains, 'index.js'].map((main) => typeof main === 'string' && findScript(join(folder, main)));
  return [...new Set(files)].filter((file): file is string => Boolean(file) && /\.[cm]?js$/.test(file as string));
}
