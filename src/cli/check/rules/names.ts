// Filters and controllers that nothing registers.
import type { App } from '../app/app.ts';
import { judge, least, type Sight, type Use } from '../app/certainty.ts';
import type { Kind } from '../app/registrations.ts';
import { companionWith } from '../app/registry.ts';
import { parseController } from '../app/views.ts';
import { setOf } from '../collections.ts';
import { isConstant, type Excerpt } from '../files/excerpt.ts';
import { quote, type Finding } from '../finding.ts';
import { serviceOf } from '../scripts/injectable.ts';
import { textOf } from '../scripts/strings.ts';
import { ancestorOf, isFunction, type Node } from '../scripts/syntax.ts';
import { attributeOf } from '../templates/markup.ts';
import { findWord, type Context } from './context.ts';

/** A page whose only sign of Jinja, Django or Twig is one of these in `{{ }}`. */
const SERVER_FILTERS = setOf('safe tojson escape escapejs raw e default json_encode trans');

export interface DoubtfulUse extends Use {
  /** The most that is in sight for this use. */
  sight?: Sight;
}

export function judgeNames(
  kind: Exclude<Kind, 'directive'>,
  unknown: DoubtfulUse[],
  app: App,
  known: Iterable<string> = app.registry.names[kind],
): Finding[] {
  return judge({
    rule: `unknown-${kind}`,
    unknown,
    known,
    sightOf: ({ name, sight = 'whole' }: DoubtfulUse) => least(sight, app.registry.sightOf(kind, name)),
    describe: ({ name }) => `No ${kind} is named ${quote(name)}.${adviceOnCompanion(kind, name)}`,
  });
}

export function adviceOnCompanion(kind: Kind, name: string): string {
  const companion = companionWith(kind, name.replace(/Provider$/, ''));
  return companion ? ` It comes with the module '${companion}', which the app does not require.` : '';
}

/** A look-up that is wrapped in `try` is a question, not a mistake. */
export const isTried = (node: Node): boolean =>
  ancestorOf(node, (each) => isFunction(each) || each.type === 'TryStatement')?.type === 'TryStatement';

/** The constant names in calls such as `$filter('date')`. */
function lookedUpIn(service: string, { ownScripts, values }: App): Excerpt[] {
  return ownScripts
    .filter(({ source }) => source.text.includes(service))
    .flatMap(({ calls }) => calls)
    .filter((call) => call.arguments.length && serviceOf(call.callee, values) === service && !isTried(call))
    .map((call) => textOf(call.arguments[0], values))
    .filter(isConstant);
}

export function checkFilters({ app, reading }: Context): Finding[] {
  const uses: Use[] = lookedUpIn('$filter', app).map((written) => ({ name: written.text, written }));
  for (const { nodes, written, isGuess, template } of reading.expressions) {
    const names = nodes.flatMap((node) => (node.type === 'CallExpression' && node.filter ? node.callee.name : []));
    for (const name of isGuess ? [] : new Set(names)) {
      if (!(template.markup.isPage && SERVER_FILTERS.has(name)))
        uses.push({ name, written: findWord(written, name, '|') });
    }
  }
  const isKnown = ({ name }: Use): boolean =>
    app.registry.mayHave('filter', name) || app.registry.names.service.has(`${name}Filter`);
  return judgeNames(
    'filter',
    uses.filter((use) => !isKnown(use)),
    app,
  );
}

/** Every place that names a controller. */
export function controllerUses({ app, templates }: Context): Use[] {
  const inTemplates = templates.all.flatMap(({ elements }) =>
    elements.flatMap((element) => attributeOf(element, 'ngController')?.value ?? []),
  );
  return [
    ...[...inTemplates, ...lookedUpIn('$controller', app)].map((written) => parseController(written).name),
    ...app.views.flatMap(({ controller, isCertain }) =>
      isCertain && controller && 'text' in controller ? controller : [],
    ),
  ]
    .filter((written) => isConstant(written) && /^[\w$][\w$./:-]*$/.test(written.text))
    .map((written) => ({ name: written.text, written }));
}

export const isGlobalFunction = (name: string, { values }: App): boolean =>
  values.global(name.split('.')[0]).length > 0;

export function checkControllers(context: Context): Finding[] {
  const { app, reading } = context;
  // Before 1.7 a controller could be a global function, and `ng-controller` can still name one that is on the scope.
  const isElsewhere = (name: string): boolean =>
    isGlobalFunction(name, app) ||
    app.vocabulary.onScopes.has(name.split('.').at(-1)!) ||
    reading.locals.has(name.split('.')[0]);
  const unknown = controllerUses(context).filter(
    ({ name }) => !app.registry.mayHave('controller', name) && !isElsewhere(name),
  );
  return judgeNames('controller', unknown, app);
}
