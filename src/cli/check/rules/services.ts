// Services that nothing registers.
import type { App } from '../app/app.ts';
import { UNREGISTERED_SERVICES } from '../app/built-ins.ts';
import { entriesOf } from '../app/directives.ts';
import { isConstant } from '../files/excerpt.ts';
import type { Finding } from '../finding.ts';
import { serviceOf } from '../scripts/injectable.ts';
import { constantOf, textOf } from '../scripts/strings.ts';
import { keyOf, receiverOf } from '../scripts/syntax.ts';
import type { Context } from './context.ts';
import { dependenciesOf, injectedIn } from './injected.ts';
import { isTried, judgeNames, type DoubtfulUse } from './names.ts';

export function checkServices({ app }: Context): Finding[] {
  const services = [...app.registry.names.service];
  const resolved = resolvedNames(app);
  const unknown: DoubtfulUse[] = lookUps(app).filter(({ name }) => !isService(name, app));
  // Any object may end up as a controller's locals. `$transition$` and its kin are UI-Router's.
  const isLocal = (name: string): boolean =>
    app.vocabulary.keys.has(name) || resolved.has(name) || /^\$\w+\$$/.test(name);

  for (const injected of injectedIn(app)) {
    for (const written of dependenciesOf(injected, app)) {
      const name = written.text;
      if (isService(name, app) || (injected.takesLocals && isLocal(name))) continue;
      unknown.push({ name, written, sight: injected.isCertain ? 'whole' : 'most' });
    }
  }
  const known = [...services, ...services.map((name) => `${name}Provider`), ...UNREGISTERED_SERVICES, ...resolved];
  return judgeNames('service', unknown, app, known);
}

function isService(name: string, app: App): boolean {
  const stemOf = (suffix: string): string => (name.endsWith(suffix) ? name.slice(0, -suffix.length) : '');
  const isInstance = (each: string): boolean =>
    each.startsWith('$$') || UNREGISTERED_SERVICES.has(each) || app.registry.mayHave('service', each);
  const isOf = (kind: 'filter' | 'directive', stem: string): boolean => stem !== '' && app.registry.mayHave(kind, stem);
  return (
    isInstance(name) ||
    isOf('filter', stemOf('Filter')) ||
    isOf('directive', stemOf('Directive')) ||
    (stemOf('Provider') !== '' && isService(stemOf('Provider'), app))
  );
}

/** Names in `$injector.get('name')`. A script that also calls `has` asks before it gets. */
function lookUps({ ownScripts, values }: App): DoubtfulUse[] {
  return ownScripts
    .filter(({ source, members }) => source.text.includes('$injector') && !members.has('has'))
    .flatMap(({ calls }) => calls)
    .filter((call) => keyOf(call.callee) === 'get' && call.arguments.length && !isTried(call))
    .filter((call) => serviceOf(receiverOf(call), values) === '$injector')
    .map((call) => textOf(call.arguments[0], values))
    .filter(isConstant)
    .map((written) => ({ name: written.text, written }));
}

/** What routes and dialogs resolve: by key, or as UI-Router's objects with a `token`. */
function resolvedNames({ views, values, ownScripts }: App): Set<string> {
  const keys = views
    .flatMap(({ fields }) => fields('resolve') ?? [])
    .flatMap((list) => entriesOf(values.resolve(list), values));
  const tokens = ownScripts
    .flatMap(({ objects }) => objects.filter(({ properties }) => properties.some((each) => keyOf(each) === 'token')))
    .map((object) => constantOf(values.property(object, 'token'), values));
  return new Set([...keys.map(({ key }) => key), ...tokens].filter((name) => name !== undefined));
}
