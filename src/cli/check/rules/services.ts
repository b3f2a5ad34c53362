// Services that nothing registers.
import type { App } from '../app/app.ts';
import { UNREGISTERED_SERVICES } from '../app/built-ins.ts';
import { isConstant } from '../files/excerpt.ts';
import type { Finding } from '../finding.ts';
import { serviceOf } from '../scripts/injectable.ts';
import { textOf } from '../scripts/strings.ts';
import { keyOf, receiverOf } from '../scripts/syntax.ts';
import type { Context } from './context.ts';
import { dependenciesOf, injectedIn } from './injected.ts';
import { isTried, judgeNames, type DoubtfulUse } from './names.ts';

export function checkServices({ app }: Context): Finding[] {
  const { vocabulary } = app;
  const { names } = app.registry;
  const unknown: DoubtfulUse[] = lookUps(app).filter(({ name }) => !isService(name, app));
  // UI-Router's resolves may be objects with a `token`.
  const tokens = new Set(
    app.ownScripts
      .flatMap(({ objects }) => objects)
      .flatMap((object) => {
        const token = object.properties.find((each) => keyOf(each) === 'token');
        return token?.type === 'ObjectProperty' ? textOf(token.value, app.values).text : [];
      }),
  );
  const isLocal = (name: string): boolean => vocabulary.keys.has(name) || tokens.has(name) || /^\$\w+\$$/.test(name);

  for (const injected of injectedIn(app)) {
    for (const written of dependenciesOf(injected, app)) {
      const name = written.text;
      if (isService(name, app) || (injected.takesLocals && isLocal(name))) continue;
      unknown.push({ name, written, sight: injected.isCertain ? 'whole' : 'most' });
    }
  }
  const providers = [...names.service].map((name) => `${name}Provider`);
  return judgeNames('service', unknown, app, [
    ...names.service,
    ...UNREGISTERED_SERVICES,
    ...providers,
    ...localsOf(app),
  ]);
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

/** What routes and dialogs resolve, as suggestions. */
function localsOf({ views, values }: App): string[] {
  return views.flatMap(({ fields }) => {
    const resolve = fields('resolve');
    const list = resolve && values.resolve(resolve);
    return list?.type === 'ObjectExpression' ? list.properties.flatMap((each) => keyOf(each) ?? []) : [];
  });
}
