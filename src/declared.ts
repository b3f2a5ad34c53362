// Ties the published declarations in `types/` to the source. Nothing runs here: the type checker fails if they declare
// a member that the source lacks, or give it another type.
import type angular from '../types/index.js';
import type { Q } from './async/q.ts';
import type { addCombinators } from './async/combinators.ts';
import type { publishApi } from './bootstrap/api.ts';
import type { BootstrapOptions } from './bootstrap/bootstrap.ts';
import type { ComponentOptions } from './compiler/component.ts';
import type { LifecycleHook } from './compiler/controllers.ts';
import type { createProvider } from './compiler/provider.ts';
import type { Directive } from './compiler/types.ts';
import type { Model } from './forms/field.ts';
import type { HttpConfig } from './http/types.ts';
import type { Module } from './injector/types.ts';
import type { locationProvider } from './location/provider.ts';
import type * as extras from './modules/extras/types.ts';
import type { Profile } from './modules/inspector/types.ts';
import type { FeatureName } from './modules/legacy/features.ts';
import type { LegacyProvider } from './modules/legacy/provider.ts';

/** The names that are spelled out, without those that an index signature allows. */
type NamesOf<Type> = keyof {
  [Name in keyof Type as string extends Name ? never : number extends Name ? never : Name]: true;
};

/** Compiles only if `Source` has each of the names. */
type Offers<Source, Names extends NamesOf<Source>> = Names;

/** Compiles only if the source's value can be used as it is declared. */
type Fits<Declared, Source extends Declared> = Source;

export type Declarations = [
  Offers<ReturnType<typeof publishApi>, Exclude<NamesOf<angular.IAngularStatic>, Elsewhere>>,
  Offers<BootstrapOptions, NamesOf<angular.IAngularBootstrapConfig>>,
  Offers<Module, NamesOf<angular.IModule>>,
  Offers<ReturnType<typeof createProvider>, NamesOf<angular.IDirectiveOverrides>>,
  Offers<Directive, NamesOf<angular.IDirective>>,
  Offers<ComponentOptions, NamesOf<angular.IComponentOptions>>,
  Offers<Record<LifecycleHook, true>, NamesOf<angular.IController>>,
  Offers<Model, NamesOf<angular.INgModelController>>,
  Offers<Q & ReturnType<typeof addCombinators>, NamesOf<angular.IQService>>,
  Offers<HttpConfig, NamesOf<angular.IRequestConfig>>,
  Offers<ReturnType<typeof locationProvider>, NamesOf<angular.ILocationProvider>>,
  Fits<angular.extras.IIntlLocaleService, extras.IntlLocaleService>,
  Fits<angular.extras.ICustomElementsService, extras.CustomElementsService>,
  Fits<angular.extras.IDecodeEntitiesFilter, extras.DecodeEntitiesFilter>,
  Fits<angular.extras.IDefaultsConfigProvider, extras.DefaultsConfigProvider>,
  Fits<angular.legacy.ILegacyProvider, LegacyProvider>,
  Fits<angular.legacy.ILegacyService, ReturnType<LegacyProvider['$get']>>,
  Fits<angular.legacy.Feature, FeatureName>,
  Fits<FeatureName, angular.legacy.Feature>,
  Fits<angular.inspector.IProfile, Profile>,
];

/** What a companion, or a start that waits, puts on `angular`. */
type Elsewhere = 'mock' | 'inspector' | 'resumeBootstrap';
