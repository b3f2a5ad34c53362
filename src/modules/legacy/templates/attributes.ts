import type { IAttributes } from 'angular';
import type { Internals } from '../../../hooks.ts';
import type { Injector, Setup } from '../setup.ts';

export type Attributes = IAttributes & { $$element: JQLite };

/** Changes the methods of `attrs`, once the compiler exists and before it has compiled anything. */
export function changeAttributes(setup: Setup, change: (methods: Attributes, services: Injector) => void): void {
  setup.decorate<(...args: unknown[]) => unknown>('$compile', (compile, services) => {
    let isChanged = false;
    return new Proxy(compile, {
      apply(target, self, args) {
        if (!isChanged) change(services.get<Internals>('$$internals').attributes() as Attributes, services);
        isChanged = true;
        return Reflect.apply(target, self, args);
      },
    });
  });
}
