import type { Log } from '../browser/log.ts';
import type { Directive } from '../compiler/types.ts';
import type { Interpolate } from '../expression/interpolate.ts';
import type { Locale } from '../filters/locale.ts';
import { noop } from '../util/functions.ts';
import { isSame } from '../util/kinds.ts';
import { replaceEach } from '../util/text.ts';
import type { Dictionary, Task } from '../util/types.ts';

/** Shows the message for an exact count, or else the one for the count's plural category. */
export const pluralizeDirective = [
  '$locale',
  '$interpolate',
  '$log',
  (locale: Locale, interpolate: Interpolate, log: Log): Directive => ({
    link(scope, element, attrs) {
      // The DOM has the messages as written: `attrs` has them with their bindings already filled in.
      const written = (key: string): string | undefined => attrs.$attr[key] && element.attr(attrs.$attr[key]);
      const messages = new Map(Object.entries((scope.$eval(written('when')) ?? {}) as Dictionary<string>));
      for (const key of Object.keys(attrs)) {
        const [, minus, name] = /^when(Minus)?(.+)$/.exec(key) ?? [];
        if (name) messages.set((minus ? '-' : '') + name.toLowerCase(), written(key)!);
      }
      const offset = attrs.offset || 0;
      const number = `${interpolate.startSymbol()}${attrs.count}-${offset}${interpolate.endSymbol()}`;
      const texts = new Map([...messages].map(([key, text]) => [key, interpolate(replaceEach(text, '{}', number))]));

      let value: unknown;
      let shown: unknown;
      let stop: Task = noop;
      function update(): void {
        const count = parseFloat(value as string);
        const key = Number.isNaN(count) || texts.has(String(count)) ? count : locale.pluralCat(count - Number(offset));
        if (isSame(key, shown)) return;
        shown = key;
        stop();
        const text = texts.get(String(key));
        stop = text ? scope.$watch(text, (content) => element.text(content || '')) : noop;
        if (text) return;
        element.text('');
        if (value != null) log.debug(`ngPluralize: no rule defined for '${key}' in ${written('when')}`);
      }

      scope.$watch(attrs.count, (count) => {
        value = count;
        update();
      });
      // ngExtras sends this when it switches the locale.
      scope.$on('$localeChangeSuccess', () => shown !== undefined && update());
    },
  }),
];
