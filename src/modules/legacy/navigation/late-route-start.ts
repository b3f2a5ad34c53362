import type { IAngularEvent, IRootScopeService } from 'angular';
import { hasModern } from '../modules.ts';
import type { Feature } from '../setup.ts';

/** Holds back a `$routeChangeStart` that is sent while the address may yet be vetoed, until the address has changed. */
function postponeStart(root: IRootScopeService, relied: () => void): void {
  let isProposing = false;
  let held: unknown[] | undefined;
  const inherited = Object.getPrototypeOf(root) as IRootScopeService;
  const send = (scope: unknown, args: unknown[]): IAngularEvent => Reflect.apply(inherited.$broadcast, scope, args);

  function propose(args: unknown[]): IAngularEvent {
    [isProposing, held] = [true, undefined];
    try {
      const event = send(root, args);
      if (event.defaultPrevented && held) relied();
      return event;
    } finally {
      isProposing = false;
    }
  }

  root.$broadcast = function (this: unknown, ...args: unknown[]): IAngularEvent {
    const [name] = args;
    if (this === root && name === '$locationChangeStart') return propose(args);
    if (isProposing && name === '$routeChangeStart') {
      held = args;
      return { defaultPrevented: false } as IAngularEvent;
    }
    if (held && name === '$locationChangeSuccess') {
      const start = held;
      held = undefined;
      if (send(root, start).defaultPrevented) relied();
    }
    return send(this, args);
  };
}

export const lateRouteStart: Feature = {
  advice: DEV && '$routeChangeStart comes after the address has changed. Expect it before, when it can be prevented.',
  install: ({ injector, decorate, relied }) =>
    decorate<IRootScopeService>('$rootScope', (root) => {
      if (hasModern(injector, 'ngRoute')) postponeStart(root, relied);
    }),
};
