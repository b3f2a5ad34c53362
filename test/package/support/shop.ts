import { expectText, open } from '../../support/pages.ts';

/** Drives the app in app/shop. */
export async function expectShopToRun(address) {
  const page = await open(address);
  await expectText(page, '0 in the cart, on gradian');
  await page.getByRole('button', { name: 'Add' }).click();
  await expectText(page, '1 in the cart, on gradian');
  return page;
}

/** The shop's page, for plain script tags. `scripts` are relative to node_modules. */
export const shopPage = (...scripts) => `<!doctype html>
  <html ng-app="shop" ng-csp ng-strict-di>
  <link rel="stylesheet" href="/node_modules/angular/angular-csp.css">
  ${scripts.map((script) => `<script src="/node_modules/${script}"></script>`).join('')}
  <script src="/shop/shop.js"></script>
  <div ng-view></div>`;
