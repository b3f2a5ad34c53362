import type { Injectable, Injector, Provide } from '../injector/types.ts';
import type { Scope } from '../scope/types.ts';
import type { Context } from '../security/contexts.ts';
import type { Sce } from '../security/sce.ts';
import { PropertySinks } from '../security/sinks.ts';
import { forEachNamed } from '../util/collections.ts';
import { assertFunction } from '../util/errors.ts';
import { withAccessors, type Accessor } from '../util/settings.ts';
import type { Dictionary, ExceptionHandler } from '../util/types.ts';
import { createAttributesClass } from './attributes.ts';
import { ChangeQueue } from './changes.ts';
import { createCompile } from './compile.ts';
import { componentFactory, lazyComponentFactory, type ComponentOptions } from './component.ts';
import { DebugInfo } from './debug-info.ts';
import type { CompilerHooks, CompilerSettings, Environment } from './environment.ts';
import { DirectiveRegistry } from './registry.ts';

type Fixed = Pick<Environment, 'settings' | 'registry' | 'propertySinks'>;

function createEnvironment(injector: Injector, { settings, registry, propertySinks }: Fixed): Environment {
  const root = injector.get<Scope>('$rootScope');
  const sce = injector.get<Sce>('$sce');
  const onError = injector.get<ExceptionHandler>('$exceptionHandler');
  const hooks = injector.get<CompilerHooks>('$$hooks');
  registry.connect(injector);
  return {
    settings: { ...settings },
    hooks,
    registry,
    propertySinks,
    root,
    sce,
    onError,
    q: injector.get('$q'),
    parse: injector.get('$parse'),
    interpolate: injector.get('$interpolate'),
    controller: injector.get('$controller'),
    requestTemplate: injector.get('$templateRequest'),
    views: injector.get('$$views'),
    debug: new DebugInfo(settings.debugInfoEnabled),
    changes: new ChangeQueue({ root, ttl: settings.onChangesTtl, onError, hooks }),
    Attributes: createAttributesClass({ root, sce, onError, animate: injector.get('$animate') }),
  };
}

export function createProvider(provide: Provide, uriProvider: Dictionary<Accessor<RegExp>>, hooks: CompilerHooks) {
  const registry = new DirectiveRegistry(provide, hooks);
  const propertySinks = new PropertySinks();
  const settings: CompilerSettings = {
    debugInfoEnabled: true,
    strictComponentBindingsEnabled: false,
    commentDirectivesEnabled: true,
    cssClassDirectivesEnabled: true,
    onChangesTtl: 10,
    $$preAssignBindings: false,
  };

  /** A chainable method that takes a name and a value, or an object of them. */
  const registrar =
    <Value>(register: (name: string, value: Value) => void) =>
    (name: string | Dictionary<Value>, value?: Value): unknown => {
      if (DEV) forEachNamed(name, value, (_, each) => registry.received.add(each));
      forEachNamed(name, value, register);
      return provider;
    };

  const uriList =
    (name: string): Accessor<RegExp> =>
    (pattern): unknown => {
      const result = uriProvider[name](pattern);
      return pattern === undefined ? result : provider;
    };

  const provider = withAccessors(settings, {
    directive: registrar((name, factory: Injectable) => registry.add(name, factory)),
    component: registrar((name, options: ComponentOptions) => registry.add(name, componentFactory(options))),
    lazyComponent: registrar((name, load: unknown) =>
      registry.add(name, lazyComponentFactory(name, assertFunction(load, 'load'))),
    ),
    replaceDirective: registrar((name, factory: Injectable) => registry.replace(name, factory)),
    disableDirective: registrar((name) => registry.disable(name)),
    addPropertySecurityContext: (tag: string, property: string, context: Context): unknown => (
      propertySinks.add(tag, property, context),
      provider
    ),
    aHrefSanitizationTrustedUrlList: uriList('aHrefSanitizationTrustedUrlList'),
    aHrefSanitizationWhitelist: uriList('aHrefSanitizationTrustedUrlList'),
    imgSrcSanitizationTrustedUrlList: uriList('imgSrcSanitizationTrustedUrlList'),
    imgSrcSanitizationWhitelist: uriList('imgSrcSanitizationTrustedUrlList'),
    $$registry: registry,
    $get: [
      '$injector',
      (injector: Injector) => createCompile(createEnvironment(injector, { settings, registry, propertySinks })),
    ],
  });
  return provider;
}

export const compileProvider = ['$provide', '$$sanitizeUriProvider', '$$hooks', createProvider];
