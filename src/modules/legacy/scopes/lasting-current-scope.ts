import type { IAngularEvent, IRootScopeService, IScope } from 'angular';
import type { Feature } from '../setup.ts';

type Send = (this: IScope, ...args: unknown[]) => IAngularEvent;

export const lastingCurrentScope: Feature = {
  advice: DEV && "It reads an event's currentScope after the event is over. Use targetScope, or read it at once.",
  install: ({ decorate, relied }) =>
    decorate<IRootScopeService>('$rootScope', (root) => {
      const methods = Object.getPrototypeOf(root) as Record<'$emit' | '$broadcast', Send>;
      for (const name of ['$emit', '$broadcast'] as const) {
        const send = methods[name];
        methods[name] = function (...args) {
          const event = send.apply(this, args);
          // An emitted event ends at the root. Where a broadcast ended was chance, so it is given its source.
          const last = name === '$emit' ? root : this;
          return (
            event && Object.defineProperty(event, 'currentScope', { get: () => (relied(), last), set: angular.noop })
          );
        };
      }
    }),
};
