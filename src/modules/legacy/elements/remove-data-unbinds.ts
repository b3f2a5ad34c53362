import { changeJqLite } from '../page-wide.ts';
import type { Feature } from '../setup.ts';
import { handlersOf } from './handlers.ts';

export const removeDataUnbinds: Feature = {
  advice: DEV && 'It expects removeData() to remove event handlers too. Call off() as well.',
  install: changeJqLite<(this: JQLite, key?: string) => unknown>('removeData', (removeData, relied) => {
    return function (key?: string) {
      if (key === undefined) {
        if (Object.keys(handlersOf(this[0])).length) relied();
        this.triggerHandler('$destroy');
        this.off();
      }
      return removeData.call(this, key);
    };
  }),
};
