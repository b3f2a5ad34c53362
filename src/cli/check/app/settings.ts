// What the app's configuration changes about the language of its templates, and which release it is written for.
import type { Grammar } from '../../../expression/parser.ts';
import type { Symbols } from '../../../expression/segments.ts';
import type { Project } from '../files/project.ts';
import { constantOf } from '../scripts/strings.ts';
import { isCall, parentOf, type Node } from '../scripts/syntax.ts';
import type { Values } from '../scripts/values.ts';
import type { Requirement } from './modules.ts';

export const BRACES: Symbols = { startSymbol: '{{', endSymbol: '}}' };

export interface Settings {
  /** Undefined if they are computed, or differ between apps in the folder. */
  symbols: Symbols | undefined;
  grammar: Grammar;
  hasMessageFormat: boolean;
  hasGetterSetter: boolean;
  /** The x of 1.x. */
  release: number | undefined;
  /** The first arguments of the app's calls of a method. */
  argumentsOf(method: string): Node[];
}

export function readSettings(project: Project, values: Values, requirements: Requirement[]): Settings {
  const own = project.scripts.filter(({ isOwn }) => isOwn);
  const requires = (module: string): boolean => requirements.some(({ name }) => name.text === module);
  const argumentsOf = (method: string, scripts = own): Node[] =>
    scripts
      .flatMap(({ members }) => members.get(method) ?? [])
      .map(parentOf)
      .flatMap((call) => (isCall(call) ? call.arguments.slice(0, 1) : []));

  function symbol(method: keyof Symbols): string | undefined {
    const choices = new Set(argumentsOf(method).map((node) => constantOf(node, values)));
    // The app may be at hand only as its built file.
    const built = argumentsOf(method, project.scripts).flatMap((node) => constantOf(node, values) ?? []);
    return choices.size > 1 ? undefined : choices.size ? [...choices][0] : (built[0] ?? BRACES[method]);
  }
  const [startSymbol, endSymbol] = [symbol('startSymbol'), symbol('endSymbol')];

  const hasOtherLetters = requires('ngParseExt') || argumentsOf('setIdentifierFns').length > 0;
  const identifiers = {
    start: (character: string) => /[\p{ID_Start}_$]/u.test(character),
    continue: (character: string) => /[\p{ID_Continue}$]/u.test(character),
  };
  const literals = new Map(Object.entries({ true: true, false: false, null: null, undefined }));
  const version = project.versions[0] ?? project.packages.declared.get('angular') ?? '';
  const release = /(?:^|[^\d.])1\.(\d)/.exec(version)?.[1];
  return {
    symbols: startSymbol && endSymbol ? { startSymbol, endSymbol } : undefined,
    grammar: { identifiers: hasOtherLetters ? identifiers : {}, literals },
    hasMessageFormat: requires('ngMessageFormat'),
    hasGetterSetter: [
      ...own.map(({ source }) => source),
      ...[...project.documents.values()].map(({ excerpt }) => excerpt),
    ].some(({ text }) => text.includes('getterSetter')),
    release: release === undefined ? undefined : Number(release),
    argumentsOf,
  };
}
