import { expect, it } from 'vitest';
import { startApp } from '../../support/app.ts';

it('$animate without ngAnimate changes classes as the digest ends, and then resolves', async () => {
  const { get, scope, find } = startApp('<p class="old"></p>');
  const runner = get('$animate').setClass(angular.element(find('p')), 'new', 'old');
  expect(find('p').className).toBe('old');
  scope.$digest();
  expect(find('p').className).toBe('new');
  await runner;
});
