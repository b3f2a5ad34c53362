import { describe, expect, it, vi } from 'vitest';
import { startApp } from '../../support/app.ts';
import { inEachSetup } from '../../support/setups.ts';

inEachSetup(() => {
  describe('?. and ??', () => {
    const data = {
      none: null,
      zero: 0,
      empty: '',
      no: false,
      yes: true,
      list: [[5]],
      user: {
        name: 'Ann',
        greet() {
          return this.name;
        },
      },
    };
    const start = (html = '', more = {}) => startApp(html, { data: { ...data, ...more } });

    it.each([
      'user?.name',
      'none?.name',
      'none?.a.b.c',
      'empty?.length',
      'list?.[0]?.[0]',
      'none?.[0]',
      'user?.greet()',
      'user.greet?.()',
      "user?.['greet']?.()",
      'user.nothing?.()',
      'none?.()',
      'none?.a()',
      'yes?.5:1',
      'no?.5:1',
      'none ?? 1',
      'zero ?? 1',
      'empty ?? 1',
      'no ?? 1',
      'none ?? none ?? 2',
      'none ?? 1 + 2',
      'zero ?? 1 ? 2 : 3',
      'none?.a ?? user?.name',
      '(none ?? zero) || 4',
      '!none?.a',
      'user?.true',
      'yes ? none?.a : 1',
    ])('evaluates %s as JavaScript does', (expression) => {
      const native = new Function(...Object.keys(data), `return ${expression}`)(...Object.values(data));
      expect(start().scope.$eval(expression)).toBe(native);
    });

    it.each(['none?.[spy()]', 'none?.(spy())', 'none?.a[spy()].b(spy())', 'zero ?? spy()'])(
      'skips the rest of %s',
      (expression) => {
        const spy = vi.fn();
        start('', { spy }).scope.$eval(expression);
        expect(spy).not.toHaveBeenCalled();
      },
    );

    it.each(['user?.name = 1', 'user?.a.b = 1', 'user?.', 'none ??', '?? 1', 'user?.[0'])(
      'refuses %s',
      (expression) => {
        expect(() => start().scope.$eval(expression)).toThrow(/^\[\$parse:/);
      },
    );

    it('cannot be the target of ng-model', () => {
      expect(start('<input ng-model="user?.name">').takeErrors()).toEqual([
        expect.stringContaining('[ngModel:nonassign]'),
      ]);
    });

    it('stays live in bindings, before filters and in one-time bindings', () => {
      const app = start(
        `{{later?.name ?? 'nobody' | uppercase}} {{::later?.name}} <b ng-repeat="x in later?.tags ?? [0]">{{x}}</b>`,
      );
      expect(app.text()).toBe('NOBODY 0');
      app.set({ later: { name: 'a', tags: [1, 2] } });
      app.scope.$apply('later.name = "b"');
      expect(app.text()).toBe('B a 12');
    });

    it('does not evaluate the right side of ?? in a watcher that does not need it', () => {
      const spy = vi.fn();
      start('{{zero ?? spy()}} {{none?.[spy()]}} {{(none?.(spy())) | json}}', { spy });
      expect(spy).not.toHaveBeenCalled();
    });
  });
});
