// The names that are registered, and how sure it is that another one is not.
import { append, groupBy, memoize, setOf } from '../collections.ts';
import { HOLE } from '../files/excerpt.ts';
import type { Script } from '../scripts/script.ts';
import { couldBe } from '../scripts/strings.ts';
import type { Node } from '../scripts/syntax.ts';
import { BUILT_INS } from './built-ins.ts';
import { least, type Sight } from './certainty.ts';
import type { Modules } from './modules.ts';
import type { Kind, Registration } from './registrations.ts';
import type { Vocabulary } from './vocabulary.ts';

interface Sources {
  registrations: Registration[];
  modules: Modules;
  vocabulary: Vocabulary;
  /** The built-in modules whose names count. */
  builtIns: string[];
  sight: Record<Kind, Sight>;
}

const stringsIn = memoize(({ strings }: Script) => new Set(strings.map(({ value }) => value)));

const builtInNames = (module: string, kind: Kind): string[] =>
  kind === 'controller' ? [] : [...setOf(BUILT_INS[module][kind] ?? '')].filter(Boolean);

/** The companion that has a built-in name. */
export const companionWith = (kind: Kind, name: string): string | undefined =>
  Object.keys(BUILT_INS).findLast((module) => builtInNames(module, kind).includes(name));

export class Registry {
  readonly names: Record<Kind, Set<string>>;
  /** Registrations under a name that is computed, as in a loop. */
  readonly #computed = new Map<Kind, Registration[]>();
  readonly #controllers: Map<string, Registration[]>;
  readonly #vocabulary: Vocabulary;
  readonly #sight: Record<Kind, Sight>;

  constructor({ registrations, modules, vocabulary, builtIns, sight }: Sources) {
    const given = (kind: Kind): Set<string> => new Set(builtIns.flatMap((module) => builtInNames(module, kind)));
    this.names = {
      service: given('service'),
      filter: given('filter'),
      directive: given('directive'),
      controller: new Set(),
    };
    this.#vocabulary = vocabulary;
    this.#sight = { ...sight };
    this.#controllers = groupBy(
      registrations.filter(({ kind }) => kind === 'controller'),
      ({ name }) => name,
    );

    for (const registration of registrations) {
      const { kind, name, script, call, method } = registration;
      if (!kind) {
        // A decorated `$filter` or `$controller` may answer to any name.
        const decorated =
          method === 'decorator' &&
          script.isOwn &&
          (['filter', 'controller'] as const).find((each) => name === `$${each}`);
        if (decorated) this.#sight[decorated] = least(sight[decorated], 'most');
      } else if (!name.includes(HOLE)) this.names[kind].add(name);
      // A library's providers register what the app tells them to, and that is read at the app's call.
      else if (script.isOwn || modules.callOf(call)) append(this.#computed, kind, registration);
    }
  }

  /** Whether the name is registered, or may be by code that cannot be followed. */
  mayHave(kind: Kind, name: string): boolean {
    const { claimed, unparsed, keys } = this.#vocabulary;
    if (this.names[kind].has(name) || claimed.has(name) || unparsed.has(name)) return true;
    return this.#couldRegister(kind, name).some(
      ({ name: pattern, script }) =>
        pattern.replaceAll(HOLE, '') !== '' || keys.has(name) || stringsIn(script).has(name),
    );
  }

  /** How much is in sight of whatever could register this name. */
  sightOf(kind: Kind, name: string): Sight {
    const doubts = new Set(
      this.#couldRegister(kind, name).map(({ script }): Sight => (script.isOwn ? 'part' : 'most')),
    );
    return least(this.#sight[kind], ...doubts);
  }

  #couldRegister(kind: Kind, name: string): Registration[] {
    return this.#computed.get(kind)?.filter((each) => couldBe(each.name, name)) ?? [];
  }

  /** The functions that are registered under a controller's name. The app's own hide those of its built copy. */
  controllersNamed(name: string): Node[] {
    const all = this.#controllers.get(name) ?? [];
    const own = all.filter(({ script }) => script.isOwn);
    return (own.length ? own : all).map(({ value, call }) => value ?? call);
  }
}
