import { expect, onTestFinished, test } from 'vitest';
import { startApp } from '../../support/app.ts';

test('$browser knows of an address that changed while nobody listened', () => {
  const { get, scope } = startApp();
  const { href } = location;
  onTestFinished(() => history.replaceState(null, '', href));
  history.replaceState({ step: 1 }, '', '#moved');
  scope.$digest();
  expect(get('$browser').state()).toEqual({ step: 1 });
  const heard = [];
  get('$browser').onUrlChange((_url, state) => heard.push(state));
  scope.$digest();
  history.replaceState({ step: 2 }, '', '#again');
  scope.$digest();
  expect(heard).toEqual([{ step: 2 }]);
});
