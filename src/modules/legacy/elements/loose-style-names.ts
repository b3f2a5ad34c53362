import { changeJqLite } from '../page-wide.ts';
import type { Feature } from '../setup.ts';

export const looseStyleNames: Feature = {
  advice: DEV && "It names a style as 'font_size' or 'font:size'. Write 'font-size' or fontSize.",
  install: changeJqLite<(this: JQLite, name: unknown, value?: unknown) => unknown>('css', (css, relied) => {
    function standard(name: string): string {
      const dashed = name.startsWith('--') ? name : name.replace(/[:_-]+/g, '-');
      if (dashed !== name) relied();
      return dashed;
    }
    return function (name: unknown, value?: unknown) {
      if (!angular.isObject(name)) return css.call(this, standard(String(name)), value);
      const styles: Record<string, unknown> = {};
      for (const key in name) styles[standard(key)] = (name as typeof styles)[key];
      return css.call(this, styles);
    };
  }),
};
