// All that is known about the app, for the rules to ask.
import { groupBy, memoize } from '../collections.ts';
import { isConstant } from '../files/excerpt.ts';
import { isRemote } from '../files/folder.ts';
import type { Project } from '../files/project.ts';
import { injectableOf } from '../scripts/injectable.ts';
import { Members } from '../scripts/members.ts';
import type { Script } from '../scripts/script.ts';
import type { Node } from '../scripts/syntax.ts';
import type { Values } from '../scripts/values.ts';
import { BUILT_INS } from './built-ins.ts';
import type { Sight } from './certainty.ts';
import { readDirective, type Directive } from './directives.ts';
import { link } from './linking.ts';
import type { Modules, Requirement } from './modules.ts';
import { registrationsIn, type Kind, type Registration } from './registrations.ts';
import { Registry } from './registry.ts';
import { readSettings, type Settings } from './settings.ts';
import { viewOfDirective, viewsIn, type View } from './views.ts';
import { Vocabulary } from './vocabulary.ts';

/** Scripts that pages often load from elsewhere, and that register nothing. */
const BYSTANDER =
  /jquery|bootstrap(?:\.bundle)?(?:\.min)?\.js|lodash|underscore|moment|polyfill|shi[mv]\b|modernizr|respond|analytics|gtag|maps\/api|recaptcha|\.(?:css|less|s[ac]ss|json|svg|png|html)$/i;

export class App {
  readonly project: Project;
  readonly values: Values;
  readonly modules: Modules;
  readonly ownScripts: Script[];
  readonly requirements: Requirement[];
  readonly registrations: Registration[];
  readonly directives: Map<string, Directive[]>;
  /** The app's own. */
  readonly views: View[];
  readonly vocabulary: Vocabulary;
  readonly settings: Settings;
  /** Scripts out of sight that may register something. */
  readonly unseen: string[];
  readonly sight: Sight;
  readonly registry: Registry;

  constructor(project: Project) {
    const linked = link(project);
    const { values, modules } = linked;
    this.project = project;
    this.values = values;
    this.modules = modules;
    this.ownScripts = project.scripts.filter(({ isOwn }) => isOwn);
    this.requirements = modules.requirements();
    this.registrations = project.scripts.flatMap((script) => registrationsIn(script, linked));
    this.vocabulary = new Vocabulary(project.scripts, project.unparsed, values);
    this.settings = readSettings(project, values, this.requirements);
    this.unseen = project.unseen.filter((address) => /angular/i.test(address) || !BYSTANDER.test(address));
    this.sight = this.#sight();
    this.registry = new Registry({
      registrations: this.registrations,
      modules,
      vocabulary: this.vocabulary,
      builtIns: Object.keys(BUILT_INS).filter((name) => this.#mayUse(name)),
      sight: this.#sightByKind(),
    });

    const directives = this.registrations
      .filter(({ kind }) => kind === 'directive')
      .map((each) => readDirective(each, values));
    const definitions = new Set(directives.map(({ definition }) => definition));
    this.directives = groupBy(directives, ({ name }) => name);
    this.views = [
      ...directives
        .filter(({ registration }) => registration.script.isOwn)
        .map((each) => viewOfDirective(each, values)),
      ...this.ownScripts.flatMap((script) => viewsIn(script, values, definitions)),
    ];
  }

  #sight(): Sight {
    if (this.requirements.some(({ name }) => !isConstant(name) || !this.modules.declared.has(name.text))) return 'part';
    // A decorator registers its class from inside a library.
    if (this.ownScripts.some(({ classes }) => classes.some(({ decorators }) => decorators?.length))) return 'part';
    const hasPage = [...this.project.documents.values()].some(({ isPage }) => isPage);
    const loadsLate = this.ownScripts.some(({ source }) => /ocLazyLoad|loadNewModules/.test(source.text));
    return hasPage && this.modules.roots.length && !this.unseen.length && !loadsLate ? 'whole' : 'most';
  }

  #sightByKind(): Record<Kind, Sight> {
    // A script from another host is a library, which may register much, though hardly a controller for the app.
    const sight = this.unseen.some(isRemote) ? 'part' : this.sight;
    const controller = sight === 'part' && this.modules.roots.length ? 'most' : sight;
    return { service: sight, filter: sight, directive: sight, controller };
  }

  #mayUse(builtIn: string): boolean {
    if (builtIn === 'ng' || this.sight !== 'whole') return true;
    return this.requirements.some(({ name }) => name.text === builtIn) || this.isNamedByLibrary(builtIn);
  }

  /** A library may declare or require a module in a way that is not followed, but it has to spell the name. */
  isNamedByLibrary(module: string): boolean {
    return this.project.scripts.some(({ isOwn, strings }) => !isOwn && strings.some(({ value }) => value === module));
  }

  /** Undefined if the controller's function cannot be found. */
  readonly membersOf = memoize((controller: Node): Members | undefined => {
    const target = injectableOf(controller, this.values)?.target;
    return target && new Members(target, this.values);
  });
}
