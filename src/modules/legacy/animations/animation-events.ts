import { handlersOf } from '../elements/handlers.ts';
import { hasModern } from '../modules.ts';
import type { Feature } from '../setup.ts';
import type { Runner } from './types.ts';

interface Queue {
  push(element: JQLite, event: string, options?: Record<string, string>, ...rest: unknown[]): Runner;
}

export const animationEvents: Feature = {
  advice: DEV && "It listens for '$animate:before', ':after' or ':close' on an element. Use $animate.on.",
  install({ injector, decorate, whenConfigured, relied }) {
    function announce(element: JQLite, phase: string, detail: object): void {
      const type = `$animate:${phase}`;
      if (!handlersOf(element[0])[type]?.length) return;
      relied();
      element.triggerHandler(type, [detail]);
    }

    // Late, since ngAnimate replaces the queue.
    whenConfigured(() => {
      if (!hasModern(injector, 'ngAnimate')) return;
      decorate<Queue>('$$animateQueue', (queue, services) => {
        const root = services.get<angular.IScope>('$rootScope' as string);
        const { push } = queue;
        queue.push = (given, event, options, ...rest) => {
          const element = angular.element(given);
          const classes = [options?.addClass, options?.removeClass].filter(Boolean).join(' ');
          const detail = { event, className: event.endsWith('Class') ? classes : `ng-${event}` };
          root.$$postDigest(() => announce(element, 'before', detail));
          const runner = push.call(queue, given, event, options, ...rest);
          runner.done(() => ['after', 'close'].forEach((phase) => announce(element, phase, detail)));
          return runner;
        };
      });
    });
  },
};
