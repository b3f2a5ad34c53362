// Ways to bend a built-in directive from outside, as any library could.
import type { IAttributes, IDirective, IDirectiveLinkFn, IDirectivePrePost, IScope } from 'angular';
import type { Injector, Setup } from './setup.ts';

/** A link function's arguments. */
export interface Site<Controllers = unknown> {
  scope: IScope;
  element: JQLite;
  attrs: IAttributes;
  controllers: Controllers;
  transclude: angular.ITranscludeFunction;
}

/** Stands in for a link function. `link` runs the original, with any of its arguments changed. */
export type LinkWrapper<Controllers = unknown> = (
  site: Site<Controllers>,
  link: (changes?: Partial<Site<Controllers>>) => void,
) => void;

/** Changes the first definition of a name, which is the built-in one. */
export function changeDirective(
  { decorate }: Setup,
  name: string,
  change: (definition: IDirective, services: Injector) => void,
): void {
  decorate<IDirective[]>(`${name}Directive`, ([definition], services) => definition && change(definition, services));
}

/** Adds a definition after all of the app's, which may find theirs by index. */
export function addDirective(setup: Setup, name: string, create: (services: Injector) => IDirective): void {
  setup.whenConfigured(() => setup.compiler.directive(name, ['$injector', create]));
}

function wrapped<Controllers>(
  original: IDirectiveLinkFn | undefined,
  wrapper: LinkWrapper<Controllers>,
): IDirectiveLinkFn {
  return function (this: unknown, scope, element, attrs, controllers, transclude) {
    const site = { scope, element, attrs, controllers, transclude } as Site<Controllers>;
    wrapper(site, (changes) => {
      const given = changes ? { ...site, ...changes } : site;
      original?.call(this, given.scope, given.element, given.attrs, given.controllers as never, given.transclude);
    });
  };
}

export function wrapLinks<Controllers>(
  definition: IDirective,
  wrappers: { pre?: LinkWrapper<Controllers>; post?: LinkWrapper<Controllers> },
): void {
  const compile = definition.compile!;
  definition.compile = function (this: unknown, ...args) {
    const made = compile.apply(this, args) as IDirectiveLinkFn | IDirectivePrePost | undefined;
    const { pre, post } = typeof made === 'function' ? { pre: undefined, post: made } : (made ?? {});
    return {
      pre: wrappers.pre ? wrapped(pre, wrappers.pre) : pre,
      post: wrappers.post ? wrapped(post, wrappers.post) : post,
    };
  };
}

/** A view of `attrs` in which some values read differently. Other directives on the element do not see it. */
export function withValues(attrs: IAttributes, values: Record<string, unknown>): IAttributes {
  return new Proxy(attrs, {
    get: (target, key: string) => (Object.hasOwn(values, key) ? values[key] : target[key]),
  });
}
