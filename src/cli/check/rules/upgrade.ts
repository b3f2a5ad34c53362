// Uses of what a later release removed, each with the `ngLegacy` feature that brings it back.
import type { App } from '../app/app.ts';
import { placeOfAll } from '../files/excerpt.ts';
import type { Place } from '../files/source.ts';
import { warning, type Finding } from '../finding.ts';
import { placeOf } from '../scripts/script.ts';
import { constantOf } from '../scripts/strings.ts';
import { isWritten, nameOf, type Member } from '../scripts/syntax.ts';
import { attributeOf, type Attribute } from '../templates/markup.ts';
import type { Context } from './context.ts';
import { dependenciesOf, injectedIn } from './injected.ts';
import { controllerUses, isGlobalFunction } from './names.ts';
import { earlyReads, isRequestCallback } from './old-habits.ts';

interface Removal {
  /** The x of the last release 1.x that had it, or -1 if it was gone by 1.0. */
  last: number;
  what: string;
  instead: string;
  find(context: Context): Place[];
}

/** By the name of the feature. A test compares the names and releases with `ngLegacy`'s table. */
export const REMOVALS: Record<string, Removal> = {
  httpCallbacks: {
    last: 5,
    what: '.success() and .error() on a request',
    instead: 'Use .then()',
    find: ({ app }) =>
      membersNamed(app, 'success', 'error')
        .filter((member) => isRequestCallback(member, app))
        .map(nameIn),
  },
  preAssignBindings: {
    last: 5,
    what: "bindings in a controller's constructor",
    instead: 'Read them in $onInit',
    find: ({ app }) => [...earlyReads(app), ...membersNamed(app, 'preAssignBindingsEnabled')].map(nameIn),
  },
  globalControllers: {
    last: 2,
    what: 'global functions as controllers',
    instead: 'Register it on a module',
    find: (context) =>
      controllerUses(context)
        .filter(({ name }) => !context.app.registry.mayHave('controller', name) && isGlobalFunction(name, context.app))
        .map(({ written }) => placeOfAll(written)),
  },
  bindHtmlUnsafe: {
    last: 1,
    what: 'ng-bind-html-unsafe',
    instead: 'Use ng-bind-html',
    find: (context) =>
      context.app.registry.names.directive.has('ngBindHtmlUnsafe')
        ? []
        : attributesNamed(context, 'ngBindHtmlUnsafe').map(({ written }) => placeOfAll(written)),
  },
  caseHelpers: {
    last: 6,
    what: 'angular.lowercase and angular.uppercase',
    instead: "Use the string's own methods",
    find({ app }) {
      const uses = membersNamed(app, 'lowercase', 'uppercase').filter(({ object }) => nameOf(object) === 'angular');
      return uses.some(isWritten) ? [] : uses.map(nameIn);
    },
  },
  cookieStore: {
    last: 6,
    what: '$cookieStore',
    instead: 'Use $cookies',
    find: ({ app }) =>
      app.registrations.some(({ name, script }) => name === '$cookieStore' && script.isOwn)
        ? []
        : injectedIn(app)
            .flatMap((each) => dependenciesOf(each, app))
            .filter(({ text }) => text === '$cookieStore')
            .map(placeOfAll),
  },
  namedBindings: {
    last: -1,
    what: 'bindings by such names',
    instead: "Write '@', '=' or '&'",
    find: ({ app }) =>
      app.views
        .flatMap(({ directive }) => [...(directive?.bindings.values() ?? [])])
        .filter(({ mode }) => ['attribute', 'evaluate', 'bind', 'accessor', 'expression'].includes(mode))
        .map(({ node }) => placeOf(node)),
  },
  emptyHashPrefix: {
    last: 5,
    what: 'the empty hash prefix, so links such as this one need #!/',
    instead: "Call $locationProvider.hashPrefix('')",
    find(context) {
      const { settings, requirements } = context.app;
      const hasRouter = requirements.some(({ name }) => /^(?:ngRoute|ui\.router)$/.test(name.text));
      if (!hasRouter || ['hashPrefix', 'html5Mode'].some((method) => settings.argumentsOf(method).length)) return [];
      const link = attributesNamed(context, 'href', 'ngHref').find(({ value }) => /^#\/./.test(value.text));
      return link && settings.release !== undefined ? [placeOfAll(link.value)] : [];
    },
  },
};

export function* checkUpgrade(context: Context): Iterable<Finding> {
  for (const [feature, { last, what, instead, find }] of Object.entries(REMOVALS)) {
    if (isEnabled(feature, last, context.app)) continue;
    const message = `AngularJS 1.${last + 1} removed ${what}. ${instead}, or enable ngLegacy's '${feature}'.`;
    for (const place of find(context)) yield warning('removed-feature', place, message);
  }
}

function isEnabled(feature: string, last: number, { settings, values, ownScripts, requirements }: App): boolean {
  if (!requirements.some(({ name }) => name.text === 'ngLegacy')) return false;
  const releases = [...settings.argumentsOf('version'), ...settings.argumentsOf('emulate')].map((node) =>
    constantOf(node, values),
  );
  return (
    releases.some((release) => Number(release?.split('.')[1]) <= last) ||
    ownScripts.some(({ strings }) => strings.some(({ value }) => value === feature))
  );
}

const nameIn = ({ property }: Member): Place => placeOf(property);

const membersNamed = ({ ownScripts }: App, ...names: string[]): Member[] =>
  ownScripts.flatMap(({ members }) => names.flatMap((name) => members.get(name) ?? []));

const attributesNamed = ({ templates }: Context, ...names: string[]): Attribute[] =>
  templates.all.flatMap(({ elements }) =>
    elements.flatMap((element) => names.flatMap((name) => attributeOf(element, name) ?? [])),
  );
