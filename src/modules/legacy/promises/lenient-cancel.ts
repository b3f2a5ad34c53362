import type { Feature } from '../setup.ts';

interface Timer {
  cancel(promise?: object): boolean;
}

export const lenientCancel: Feature = {
  advice:
    DEV && 'It cancels something that $timeout or $interval did not return, which does nothing. Keep their promise.',
  install({ decorate, relied }) {
    for (const name of ['$timeout', '$interval']) {
      decorate<Timer>(name, (timer) => {
        const { cancel } = timer;
        timer.cancel = (promise) => {
          if (!promise || Object.hasOwn(promise, `$${name}Id`)) return cancel(promise);
          relied();
          return false;
        };
      });
    }
  },
};
