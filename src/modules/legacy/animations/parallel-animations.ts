import { hasModern } from '../modules.ts';
import type { Feature } from '../setup.ts';
import type { Runner } from './types.ts';

type Driver = (details: { options?: object }) => { start(): Runner & { cancel(): void } } | undefined;

interface RunnerClass {
  new (host: object): Runner & { complete(outcome: unknown): void };
  all(runners: Runner[], done: (outcome: unknown) => void): void;
}

export const parallelAnimations: Feature = {
  advice: DEV && 'An element has a JavaScript and a CSS animation at once. Start the second with $animateCss.',
  install({ injector, decorate, whenConfigured, relied }) {
    whenConfigured(() => {
      if (!hasModern(injector, 'ngAnimate')) return;
      decorate<Driver>('$$animateJsDriver', (script, services) => (details) => {
        const { options } = details;
        // The queue changes the DOM itself once both have ended. Neither may do it under the other.
        const own = (): typeof details => ({ ...details, options: { ...options, domOperation: angular.noop } });
        if (!options || !script(own())) return script(details);
        const styles = services.get<Driver>('$$animateCssDriver')(own());
        if (!styles) return script(details);
        relied();

        const AnimateRunner = services.get<RunnerClass>('$$AnimateRunner');
        function start(): ReturnType<NonNullable<ReturnType<Driver>>['start']> {
          const parts = [script(own())!.start(), styles!.start()];
          const whole = new AnimateRunner({
            end: () => parts.forEach((part) => part.end()),
            cancel: () => parts.forEach((part) => part.cancel()),
          });
          AnimateRunner.all(parts, (outcome) => whole.complete(outcome));
          return whole as never;
        }
        return { start };
      });
    });
  },
};
