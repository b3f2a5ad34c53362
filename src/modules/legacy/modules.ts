import type { Injector } from './setup.ts';

interface Loaded {
  info(): { angularVersion?: string };
}

/** Whether the app has this companion in Gradian's version, or in one from 1.7 on. An older one behaves as it did. */
export function hasModern(injector: Injector, name: string): boolean {
  const module = (injector.modules as unknown as Record<string, Loaded | undefined>)[name];
  return /^1\.(?:[7-9]|\d\d)/.test(module?.info().angularVersion ?? '');
}
