// Reads the folder, and follows its imports and script tags to the libraries that it uses.
import { isBuiltin } from 'node:module';
import { join, posix, relative, resolve, sep } from 'node:path';
import type * as t from '@babel/types';
import { recognizeAddress } from '../../try/recognize.ts';
import { memoize } from '../collections.ts';
import { scriptOf, type Script } from '../scripts/script.ts';
import { attributeOf, type Element, type Markup } from '../templates/markup.ts';
import { placeOfAll } from './excerpt.ts';
import { FileIndex, PACKAGE_FOLDERS, isRemote, listFolder, statOf, withoutQuery } from './folder.ts';
import { isInOthersFolder, kindOf } from './kinds.ts';
import { Loader } from './loader.ts';
import { Packages, findScript } from './packages.ts';

const EXTENSIONS = ['', '.ts', '.js', '.tsx', '.jsx', '.mjs', '.es6', '/index.ts', '/index.js'];

export class Project extends Loader {
  readonly paths: string[];
  readonly index: FileIndex;
  readonly packages: Packages;
  /** The markup files by path, but for those of libraries. */
  readonly documents = new Map<string, Markup>();

  constructor(folder: string) {
    super(resolve(folder));
    const listing = listFolder(this.root);
    this.paths = listing.files;
    this.index = new FileIndex(listing.files);
    this.packages = new Packages(this.root, listing);
    for (const { path, cause } of listing.unreadable) this.cannotRead(path, cause);

    for (const path of this.paths) {
      const kind = kindOf(path);
      if (kind === 'script') this.script(path);
      else if (kind === 'markup' && !isInOthersFolder(path)) this.#readDocument(path);
      else if (kind === 'foreign') this.unparsed.push(...[this.read(path) ?? []].flat());
    }
    this.addLibraries(this.packages.entries());
  }

  /** Loads the files, and whatever any script imports. */
  addLibraries(files: string[]): void {
    for (const file of files) this.script(this.#pathOf(file));
    for (const script of this.scripts) for (const specifier of script.imports) this.imported(specifier);
  }

  /** The script that an import leads to. */
  readonly imported = memoize((specifier: t.StringLiteral): Script | undefined => {
    const { source, isOwn } = scriptOf(specifier);
    const address = withoutQuery(specifier.value.split('!').at(-1)!);
    const isRelative = address.startsWith('.');
    if (!isOwn && !isRelative) return undefined;
    const path = isRelative ? this.#beside(source.path, address) : this.#bare(source.path, address);
    if (path) return kindOf(path) === 'script' ? this.script(path) : undefined;
    const isAtHand =
      this.packages.has(address) || isBuiltin(address) || recognizeAddress(address) || address === 'gradian';
    if (isOwn && !isAtHand) this.unseen.push(address);
    return undefined;
  });

  #beside(from: string, address: string): string | undefined {
    const path = posix.join(posix.dirname(from), address);
    // TypeScript imports `a.ts` as `a.js`.
    const stems = [path, path.replace(/\.js$/, '')];
    const candidates = stems.flatMap((stem) => EXTENSIONS.map((extension) => stem + extension));
    return candidates.find((each) => statOf(join(this.root, each))?.isFile());
  }

  /** A package, or a file of the app under a bundler's alias such as `@/`. */
  #bare(from: string, address: string): string | undefined {
    const file = this.packages.find(address);
    if (file) return this.#pathOf(file);
    if (this.packages.declared.has(address) || !address.includes('/')) return undefined;
    const path = address.replace(/^[@~]\w{0,20}\//, '');
    const candidates = EXTENSIONS.map((extension) => this.index.find(path + extension, from));
    return candidates.find((found) => found?.includes(path));
  }

  #pathOf(file: string): string {
    return relative(this.root, file).replaceAll(sep, '/');
  }

  #readDocument(path: string): void {
    const markup = this.markup(path);
    if (!markup) return;
    this.documents.set(path, markup);
    const { source } = placeOfAll(markup.excerpt);
    // What a page of another kind loads says nothing about the app.
    const mayBeApps = /angular|\bng[-:]|\.(?:controller|directive|constant|value)\(/i.test(source.text);
    for (const element of markup.elements.filter(isScriptTag)) {
      const [address, [body]] = [attributeOf(element, 'src')?.value.text, element.texts];
      if (address !== undefined) {
        const isFound = this.#follow(withoutQuery(address.trim()), path);
        if (!isFound && (mayBeApps || /(?:^|\/)index\.\w+$/.test(path))) this.unseen.push(withoutQuery(address));
      } else if (body && mayBeApps) {
        const { offset, length } = placeOfAll(body);
        this.inlineScript(source, offset, offset + length);
      }
    }
  }

  /** Whether what a script tag loads is known. */
  #follow(address: string, from: string): boolean {
    const framework = recognizeAddress(address);
    if (framework?.name === 'angular' && framework.version) this.versions.push(framework.version);
    if (isRemote(address)) return Boolean(framework);
    if (this.index.find(address, from)) return true;

    const inPackage = PACKAGE_FOLDERS.map((name) => address.split(`${name}/`)[1]).find(Boolean);
    const file = inPackage ? this.packages.find(inPackage) : findScript(join(this.root, from, '..', address));
    if (file) this.script(this.#pathOf(file));
    return Boolean(file ?? framework);
  }
}

const isScriptTag = (element: Element): boolean =>
  element.tag === 'script' &&
  /^(?:|module|\w+\/(?:java|ecma)script)$/i.test(attributeOf(element, 'type')?.value.text ?? '');
