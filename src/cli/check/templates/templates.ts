// Finds the markup that AngularJS compiles, and where each piece of it is shown.
import { posix } from 'node:path';
import type { App } from '../app/app.ts';
import { resultsOf, type View } from '../app/views.ts';

import { HOLE, isConstant, placeOfAll, slice, trim, type Excerpt } from '../files/excerpt.ts';
import { withoutQuery } from '../files/folder.ts';
import { looksBorrowed } from '../files/kinds.ts';
import { serviceOf } from '../scripts/injectable.ts';
import { scriptOf } from '../scripts/script.ts';
import { textOf } from '../scripts/strings.ts';
import { keyOf, receiverOf, type Node } from '../scripts/syntax.ts';
import { attributeOf, parseMarkup, type Element, type Markup } from './markup.ts';

export interface Template {
  markup: Markup;
  /** The views that show it, and the elements that include it. */
  hosts: (View | Inclusion)[];
  /** Those that are compiled. */
  elements: Element[];
}

export interface Inclusion {
  element: Element;
  template: Template;
}

export interface Address {
  excerpt: Excerpt;
  isFound: boolean;
}

export class Templates {
  /** Every constant address of a template. */
  readonly addresses: Address[] = [];
  /** The names in `$templateCache`, with holes where they are computed. A library's have no markup. */
  readonly cached = new Map<string, Markup[]>();
  readonly #templates = new Map<Markup, Template>();
  readonly #app: App;

  constructor(app: App) {
    this.#app = app;
    const documents = [...app.project.documents];
    for (const [, markup] of documents) this.#cacheScriptTags(markup);
    this.#cachePuts();

    for (const view of app.views) this.#readView(view);
    for (const markup of [...this.cached.values()].flat()) this.#add(markup);
    for (const [path, markup] of documents) {
      if (this.#looksCompiled(markup) && (!looksBorrowed(path, '') || markup.elements.some(isRoot))) this.#add(markup);
    }
    // The map grows as included files are met.
    for (const template of this.#templates.values()) {
      for (const element of template.elements) {
        for (const address of includedBy(element)) this.#follow(address, { element, template });
      }
    }
  }

  get all(): Template[] {
    return [...this.#templates.values()];
  }

  #add(markup: Markup, host?: View | Inclusion): void {
    if (!this.#templates.has(markup)) this.#templates.set(markup, { markup, hosts: [], elements: compiled(markup) });
    if (host) this.#templates.get(markup)!.hosts.push(host);
  }

  /** For markup that nothing is known to show. It may be a server's, or another framework's. */
  #looksCompiled({ elements }: Markup): boolean {
    const names = elements.flatMap(({ attributes }) => attributes.map(({ written }) => written.text));
    if (names.some((name) => /^(?:[*[(]|v-)/.test(name))) return false;
    return elements.some(({ attributes }) => attributes.some(({ name }) => /^ng[A-Z]|^ui(?:Sref|View)$/.test(name)));
  }

  #cacheScriptTags({ elements }: Markup): void {
    for (const element of elements) {
      const id = attributeOf(element, 'id')?.value.text;
      if (element.tag !== 'script' || attributeOf(element, 'type')?.value.text !== 'text/ng-template' || !id) continue;
      const markup = element.texts[0] && parseMarkup(element.texts[0]);
      this.#cache(id, markup);
    }
  }

  #cachePuts(): void {
    const { project, values } = this.#app;
    for (const { calls, isOwn, source } of project.scripts) {
      if (!source.text.includes('$templateCache')) continue;
      for (const call of calls.filter((each) => keyOf(each.callee) === 'put' && each.arguments.length === 2)) {
        const name = textOf(call.arguments[0], values);
        const isCache = /templateCache/i.test(serviceOf(receiverOf(call), values) ?? '');
        // A generated script repeats files of the folder, where a mistake is reported.
        const isCopy = project.index.find(name.text, source.path) !== undefined;
        const markup = isOwn && isCache && !isCopy ? this.#markupOf(call.arguments[1]) : undefined;
        if (isConstant(name) || (isOwn && isCache)) this.#cache(name.text, markup);
      }
    }
  }

  #cache(name: string, markup: Markup | undefined): void {
    this.cached.set(name, [...(this.cached.get(name) ?? []), ...(markup ? [markup] : [])]);
  }

  #readView(view: View): void {
    const { values } = this.#app;
    for (const node of resultsOf(view.fields('template'), values)) {
      const markup = this.#markupOf(node);
      if (markup && (view.isCertain || this.#looksCompiled(markup))) this.#add(markup, view);
    }
    for (const node of view.isCertain ? resultsOf(view.fields('templateUrl'), values) : []) {
      const imported = this.#importedBy(node);
      if (imported) this.#add(imported, view);
      else this.#follow(textOf(node, values), view);
    }
  }

  #markupOf(node: Node): Markup | undefined {
    const excerpt = textOf(node, this.#app.values);
    if (excerpt.text === HOLE) return this.#importedBy(node);
    const markup = parseMarkup(excerpt);
    if (markup) this.#cacheScriptTags(markup);
    return markup;
  }

  /** The file in `import template from './a.html'` or `require('./a.html')`. */
  #importedBy(node: Node): Markup | undefined {
    const { project, values } = this.#app;
    const specifier = values.importOf(node);
    const path = specifier && project.index.find(specifier.value.split('!').at(-1)!, scriptOf(specifier).source.path);
    return path ? project.documents.get(path) : undefined;
  }

  #follow(excerpt: Excerpt, host: View | Inclusion): void {
    if (!isConstant({ ...excerpt, text: withoutQuery(excerpt.text) })) return;
    const { index, documents } = this.#app.project;
    const from = placeOfAll(excerpt).source.path;
    const cached = this.cached.get(excerpt.text) ?? this.cached.get(posix.normalize(excerpt.text).replace(/^\//, ''));
    const path = index.find(excerpt.text, from);
    const shown = cached?.length ? cached : [documents.get(path ?? '') ?? []].flat();
    for (const markup of shown) this.#add(markup, host);
    this.addresses.push({ excerpt, isFound: Boolean(cached ?? path) });
  }
}

const isRoot = (element: Element): boolean => attributeOf(element, 'ngApp') !== undefined;

/** The elements under `ng-app`, if there is one, and not under `ng-non-bindable`. */
function compiled({ elements }: Markup): Element[] {
  const kept = new Set<Element | undefined>(elements.some(isRoot) ? [] : [undefined]);
  for (const element of elements) {
    const isInert =
      ['script', 'style', 'noscript'].includes(element.tag) ||
      /\bng-non-bindable\b/.test(attributeOf(element, 'class')?.value.text ?? '');
    if ((kept.has(element.parent) || isRoot(element)) && !isInert && !attributeOf(element, 'ngNonBindable'))
      kept.add(element);
  }
  return elements.filter((element) => kept.has(element));
}

/** The expression that says what `ng-include` loads. */
export function includeExpressionOf(element: Element): Excerpt | undefined {
  const own = attributeOf(element, 'ngInclude');
  if (own?.value.text) return own.value;
  return own || /(?:^|[-:])ng[-:]include$/.test(element.tag) ? attributeOf(element, 'src')?.value : undefined;
}

function includedBy(element: Element): Excerpt[] {
  const expression = includeExpressionOf(element);
  const written = expression && trim(expression);
  const literal = written && /^(?:'[^'\\]*'|"[^"\\]*")$/.test(written.text) ? [slice(written, 1, -1)] : [];
  return [...literal, ...[attributeOf(element, 'ngMessagesInclude')?.value ?? []].flat()].filter(
    ({ text }) => !text.includes('{{'),
  );
}
