import { angular } from '../host.ts';

type Annotate = (injectable: unknown, ...options: unknown[]) => string[];

const injectorApi = angular.injector as unknown as { $$annotate: Annotate };
/** The `$inject` lists that the injector has cached on functions since the test began. */
let inferred: Map<object, unknown> | undefined;

export const coreAnnotate = injectorApi.$$annotate;

/** Infers and caches a function's dependencies, after which a strict injector accepts it. */
export function exemptFromStrictDi(injectable: unknown): void {
  if (typeof injectable === 'function') injectorApi.$$annotate(injectable);
}

/** A list cached in one test would let an unannotated function past `strictDi` in the next, so keep track of them. */
export function watchAnnotations(mock: { $$annotate: Annotate }): void {
  injectorApi.$$annotate = (injectable, ...options) => {
    const isBare = typeof injectable === 'function' && !Object.hasOwn(injectable, '$inject');
    const names = mock.$$annotate(injectable, ...options);
    if (isBare) inferred?.set(injectable, injectable.$inject);
    return names;
  };
}

export function recordAnnotations(): void {
  inferred ??= new Map();
}

export function forgetAnnotations(): void {
  for (const [injectable, names] of inferred ?? []) {
    if (Reflect.get(injectable, '$inject') === names) Reflect.deleteProperty(injectable, '$inject');
  }
  inferred = undefined;
}
