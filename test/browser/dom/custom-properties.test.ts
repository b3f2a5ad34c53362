import { describe, expect, it } from 'vitest';
import { startApp } from '../../support/app.ts';
import { inEachSetup } from '../../support/setups.ts';

inEachSetup(() => {
  describe('custom properties', () => {
    it('keep their case in ng-style, and go when they are dropped', () => {
      const app = startApp('<p ng-style="styles"></p>', {
        data: { styles: { '--mainColor': 'red', '--gap-size': 0, 'font-size': '9px' } },
      });
      const { style } = app.find('p');
      expect(
        ['--mainColor', '--maincolor', '--gap-size', 'font-size'].map((name) => style.getPropertyValue(name)),
      ).toEqual(['red', '', '0', '9px']);
      app.set({ styles: { '--other': 2 } });
      expect(style.cssText).toBe('--other: 2;');
    });

    it('keep their case in .css()', () => {
      const element = angular.element(startApp('<p></p>').find('p'));
      // With jQuery, .css() is its own, and version 2 knows no custom properties.
      const isSupported = !angular.element.fn?.jquery?.startsWith('2');
      element.css('--mainColor', 'red').css({ '--a-b': '1px' });
      expect(element[0].style.cssText).toBe(isSupported ? '--mainColor: red; --a-b: 1px;' : '');
      expect(element.css('--mainColor') || '').toBe(isSupported ? 'red' : '');
    });
  });
});
