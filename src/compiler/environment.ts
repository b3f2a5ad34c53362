import type { Q } from '../async/q.ts';
import type { Parse } from '../expression/expression.ts';
import type { Interpolate } from '../expression/interpolate.ts';
import type { TemplateRequest } from '../http/template-request.ts';
import type { DigestHooks } from '../scope/probe.ts';
import type { Scope } from '../scope/types.ts';
import type { Sce } from '../security/sce.ts';
import type { PropertySinks } from '../security/sinks.ts';
import type { ExceptionHandler } from '../util/types.ts';
import type { Attributes } from './attributes.ts';
import type { ChangeQueue } from './changes.ts';
import type { ControllerService } from './controller-provider.ts';
import type { DebugInfo } from './debug-info.ts';
import type { DefaultsSettings } from './defaults.ts';
import type { DirectiveRegistry, RegistryHooks } from './registry.ts';
import type { ViewTracker } from './view-tracker.ts';

export interface CompilerSettings {
  debugInfoEnabled: boolean;
  strictComponentBindingsEnabled: boolean;
  commentDirectivesEnabled: boolean;
  cssClassDirectivesEnabled: boolean;
  onChangesTtl: number;
  /** For ngLegacy: bindings are on the controller before its constructor runs, as they were until 1.6. */
  $$preAssignBindings: boolean;
}

export interface CompilerHooks extends DigestHooks, RegistryHooks {
  /** Is shown what each event expression and lifecycle hook returns. */
  onResult(result: unknown): void;
  readonly defaults: DefaultsSettings;
  /** May change the top-level nodes of what `$compile` or a transclusion is about to compile, in the list itself. */
  prepareRoots?(nodes: { [index: number]: Node; length: number }): void;
  /** The order in which `ng-repeat` shows an object's keys. */
  orderKeys?(keys: string[]): string[];
  /** What `attrs` gets for an attribute's text. */
  attributeText?(text: string): string;
  /** Whether an isolated scope may go under the child scope that another directive on the element has asked for. */
  nestsScopes?(): boolean;
  /** Whether a `<` binding watches this literal deeply. */
  watchesDeeply?(literal: string): boolean;
}

/** Everything of one app's that compiling and linking need. */
export interface Environment {
  settings: CompilerSettings;
  hooks: CompilerHooks;
  registry: DirectiveRegistry;
  propertySinks: PropertySinks;
  root: Scope;
  q: Q;
  parse: Parse;
  interpolate: Interpolate;
  sce: Sce;
  controller: ControllerService;
  requestTemplate: TemplateRequest;
  onError: ExceptionHandler;
  debug: DebugInfo;
  changes: ChangeQueue;
  views: ViewTracker;
  Attributes: new () => Attributes;
}
