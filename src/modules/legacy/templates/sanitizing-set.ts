import type { Feature } from '../setup.ts';
import { changeAttributes, type Attributes } from './attributes.ts';

const CHECKED: Record<string, string | undefined> = { A: 'href', IMG: 'src' };

/** A directive of that time may pass on what a user wrote, and count on this check. */
export const sanitizingSet: Feature = {
  advice: DEV && 'attrs.$set has refused an unsafe address. It would not on 1.8: pass it through $sce.getTrustedUrl.',
  install: (setup) =>
    changeAttributes(setup, (methods, services) => {
      const sanitize = services.get<(url: string, isMedia: boolean) => string>('$$sanitizeUri');
      const $set = methods.$set as (...args: unknown[]) => void;
      methods.$set = function (this: Attributes, name: string, value: unknown, ...rest: unknown[]) {
        const isAddress =
          (name === 'href' || name === 'src') && CHECKED[this.$$element[0]?.nodeName.toUpperCase()] === name;
        const text = isAddress && value ? String(value) : '';
        const checked = text && !text.startsWith('unsafe:') ? sanitize(text, name === 'src') : text;
        if (checked !== text) setup.relied();
        $set.call(this, name, checked === text ? value : checked, ...rest);
      };
    }),
};
