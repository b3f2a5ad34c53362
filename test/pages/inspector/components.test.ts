import { describe, expect, it } from 'vitest';
import { builds, expectSoon, expectTexts } from '../../support/pages.ts';
import { inspect, openShop, panelOf } from './support.ts';

const valueOf = (row) => row.locator('.value');

describe.each(builds())("the inspector's components (%s)", (build) => {
  it('are a tree with search, and show bindings, values, forms and watchers', async () => {
    const page = await openShop({ build });
    const { panel, names, selected, row } = panelOf(page);
    await inspect(page, 'p + p b');
    await expectTexts(names, 'shop', 'Till', 'userCard', 'userCard');
    await expectTexts(row('user').first(), 'user "Bo" < user');
    await expectTexts(panel.locator('.details header'), 'userCard <b> · 1 watcher');

    await panel.getByRole('searchbox').fill('nothing');
    await panel.getByText('No component has that name.').waitFor();
    await panel.getByRole('searchbox').fill('user-card');
    await expectTexts(names, 'userCard', 'userCard');
    await panel.getByRole('searchbox').fill('til');
    await page.keyboard.press('Enter');
    await expectTexts(selected, 'Till');
    await expectTexts(row('currency'), 'currency "EUR" $rootScope');
    await expectTexts(valueOf(row('email')).first(), 'invalid (required), pristine');
    await page.locator('main input').fill('ann@shop.test');
    await expectTexts(valueOf(row('email')).first(), 'valid, dirty');
  });
});

describe("the inspector's panel", () => {
  it('shows markup as text, runs a getter only when asked, and opens cycles and long lists by degrees', async () => {
    const page = await openShop();
    const { details, row } = panelOf(page);
    await inspect(page, 'main');
    await expectTexts(valueOf(row('markup')), '"<img src=x onerror=alert(1)>"');
    await row('account').click();
    await expectTexts(valueOf(row('balance')), '(run getter)');
    expect(await page.evaluate('seen.getters')).toBe(0);
    await row('balance').click();
    await expectTexts(valueOf(row('balance')), '100');

    await row('prices').click();
    await expectTexts(valueOf(row('"tea"')), '3');
    await row('loop').click();
    await row('next').click();
    await expectTexts(valueOf(row('name')), '"ring"', '"ring"');
    await row('numbers').click();
    await row('9,900 … 9,999').click();
    await row('9999').waitFor();
    expect(await details.getByRole('treeitem').count()).toBeLessThan(250);
    expect(await page.evaluate('seen.getters')).toBe(1);
  });

  it('picks an element, even a disabled one, while the app hears nothing and stays as it was', async () => {
    const page = await openShop();
    const { panel, button, selected, row, boxes } = panelOf(page);
    const state = () => page.evaluate('[seen.digests, seen.events, document.body.outerHTML]');
    const before = await state();
    const centreOf = async (selector) => {
      const { x, y, width, height } = await page.locator(selector).last().boundingBox();
      return [x + width / 2, y + height / 2];
    };
    await page.evaluate('angular.inspector.open()');
    await button('Pick').click();
    await page.mouse.move(...(await centreOf('user-card b')));
    await expectTexts(boxes, 'userCard <b>');
    await page.keyboard.press('Escape');
    await expectTexts(boxes);

    await button('Pick').click();
    await page.mouse.click(...(await centreOf('main [disabled]')));
    await expectTexts(selected, 'Till');
    await expectTexts(valueOf(row('user')), '"Bo"');
    await panel.getByRole('searchbox').pressSequentially('user');
    await button('Close the inspector').click();
    expect(await page.locator('gradian-inspector').count()).toBe(0);
    expect(await state()).toEqual(before);
  });

  it('leaves the focus in a field, which would otherwise count as touched', async () => {
    const page = await openShop();
    await page.locator('main input').focus();
    await inspect(page, 'main');
    expect(await page.locator('main input.ng-untouched:focus').count()).toBe(1);
  });

  it('works by keyboard, and gives the focus back', async () => {
    const page = await openShop();
    const { panel, names, selected, boxes, details } = panelOf(page);
    const press = async (...keys) => {
      for (const key of keys) await page.keyboard.press(key);
    };
    await page.getByRole('button', { name: 'Add' }).focus();
    await page.evaluate('angular.inspector.open()');
    await press('ArrowRight');
    await expectTexts(panel.getByRole('tab', { selected: true }), 'Profile');
    await press('ArrowLeft', 'Tab', 'Tab', 'Tab', 'Tab', 'End');
    await expectTexts(selected, 'userCard');
    await expectTexts(boxes, 'userCard');
    await press('ArrowLeft', 'ArrowLeft');
    await expectTexts(names, 'shop', 'Till');
    await press('Tab', 'ArrowDown', 'Enter');
    const active = details.locator(`#${await details.getAttribute('aria-activedescendant')}`);
    expect([await active.innerText(), await active.getAttribute('aria-expanded')]).toEqual(['Forms', 'false']);
    await press('Escape');
    await expectTexts(page.locator(':focus'), 'Add');
    expect(await panel.count()).toBe(0);
  });

  it('follows the light or dark setting', async () => {
    const page = await openShop();
    const background = () => panelOf(page).panel.evaluate((frame) => getComputedStyle(frame).backgroundColor);
    await page.evaluate('angular.inspector.open()');
    expect(await background()).toBe('rgb(255, 255, 255)');
    await page.emulateMedia({ colorScheme: 'dark' });
    await expectSoon(background).toBe('rgb(27, 31, 36)');
  });
});

describe('the inspector, loaded after the app has started', () => {
  const describeAt = (page, selector, expression) =>
    page.evaluate(
      ([selector, expression]) => {
        const { component, scope } = angular.inspector.describe(document.querySelector(selector));
        return [component, scope.$eval(expression)];
      },
      [selector, expression],
    );

  it('knows every scope when debug info is on', async () => {
    const page = await openShop({ isLate: true, address: '?debug' });
    expect(await describeAt(page, 'p + p button', 'user')).toEqual(['Till', 'Bo']);
  });

  it('knows components and aliased controllers when it is off, and only the rows that come later', async () => {
    const page = await openShop({ isLate: true });
    expect(await describeAt(page, 'p + p b', '$ctrl.user')).toEqual(['userCard', 'Bo']);
    expect(await describeAt(page, 'p + p button', '[clicks, user]')).toEqual(['Till', [0, undefined]]);
    await page.evaluate(`angular.inspector.describe(document.querySelector('main')).scope.$apply('users.push("Cy")')`);
    expect(await describeAt(page, 'p + p + p button', 'user')).toEqual(['Till', 'Cy']);
  });

  it.each([
    ['', ['Aisle', undefined], []],
    ['?debug', ['Aisle', 4], ['<u#sale>']],
  ])(
    'needs debug info for a controller with no alias, and a directive with none (%s)',
    async (address, aisle, badge) => {
      const more = '<nav ng-controller="Aisle"></nav><aside ng-controller="Aisle"></aside><sale-badge></sale-badge>';
      const page = await openShop({ isLate: true, address, more });
      const { names, selected } = panelOf(page);
      expect(await describeAt(page, 'aside', 'shelf')).toEqual(aisle);
      await inspect(page, 'aside');
      await expectTexts(names, 'shop', 'Till', 'userCard', 'userCard', 'Aisle', 'Aisle', ...badge);
      await expectTexts(selected, 'Aisle');
    },
  );
});
