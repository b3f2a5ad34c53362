// Modules that nothing declares. Each is reported once, since all that it would have registered is missing with it.
import { kebabToCamel } from '../../../util/text.ts';
import { recognizeAddress } from '../../try/recognize.ts';
import type { App } from '../app/app.ts';
import { severityIn, type Sight } from '../app/certainty.ts';
import { familyOf } from '../app/linking.ts';
import { groupBy } from '../collections.ts';
import { isConstant, placeOfAll } from '../files/excerpt.ts';
import { isRemote } from '../files/folder.ts';
import { isNamedForAngular } from '../files/packages.ts';
import { quote, type Finding } from '../finding.ts';
import { couldBe } from '../scripts/strings.ts';
import { didYouMean, nearest } from '../spelling.ts';
import type { Context } from './context.ts';

/** So that a slip in one of these is noticed where the library is not installed. */
const POPULAR = ['ui.router', 'ui.bootstrap', 'ui.select', 'ui.grid', 'ngMaterial', 'pascalprecht.translate'];

/** Modules that build steps and servers commonly write. */
const GENERATED = /templ|tpl|partials|views|html|config|constants|settings|env/i;

export function* checkModules({ app }: Context): Iterable<Finding> {
  const { modules, requirements, vocabulary } = app;
  const own = requirements.filter(({ name, through }) => through === undefined && isConstant(name));
  const families = new Set(modules.roots.map(({ text }) => familyOf(text)));
  const sight = sightOfModules(app);

  for (const [name, uses] of groupBy(own, (each) => each.name.text)) {
    if (modules.declared.has(name) || vocabulary.unparsed.has(name) || vocabulary.claimed.has(name)) continue;
    if (modules.patterns.some((pattern) => couldBe(pattern, name)) || app.isNamedByLibrary(name)) continue;
    if (sight !== 'whole' && POPULAR.includes(name)) continue;

    const suggestion = nearest(name, [...modules.declared, ...POPULAR]) ?? packageNear(name, app);
    const isOfApp = name.includes('.') && families.has(familyOf(name));
    const mayBeGenerated = GENERATED.test(name) && (sight !== 'whole' || app.project.packages.declared.size > 0);
    const severity = severityIn(
      mayBeGenerated ? 'part' : sight === 'part' && isOfApp ? 'most' : sight,
      Boolean(suggestion),
    );
    const message = `No module is named ${quote(name)}.${didYouMean(suggestion)}`;
    if (severity) yield { rule: 'unknown-module', severity, place: placeOfAll(uses[0].name), message };
  }
}

/** A module is often named as its package is, give or take case and punctuation. */
function packageNear(name: string, { project }: App): string | undefined {
  const lettersOf = (text: string): string => text.toLowerCase().replace(/[^a-z\d]/g, '');
  const packages = new Map(
    [...project.packages.declared.keys()].filter(isNamedForAngular).map((each) => [lettersOf(each), each]),
  );
  const found = packages.has(lettersOf(name))
    ? undefined
    : packages.get(nearest(lettersOf(name), packages.keys(), 1) ?? '');
  return found && (name.includes('-') ? found : name.includes('.') ? found.replaceAll('-', '.') : kebabToCamel(found));
}

function sightOfModules({ project, modules, unseen }: App): Sight {
  const { packages, documents } = project;
  const lacksLibrary =
    unseen.some(
      (address) => isRemote(address) || isNamedForAngular(address) || /vendor|lib|bower|node_mod/.test(address),
    ) ||
    [...packages.declared.keys()].some((name) => isNamedForAngular(name) && !packages.has(name) && !isCompanion(name));
  const loadsScripts = [...documents.values()].some(
    ({ isPage, elements }) => isPage && elements.some(({ tag }) => tag === 'script'),
  );
  if (lacksLibrary || !loadsScripts || !modules.roots.length) return 'part';
  return unseen.length ? 'most' : 'whole';
}

const isCompanion = (name: string): boolean => recognizeAddress(name) !== undefined;
