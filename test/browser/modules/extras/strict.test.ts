import core from '@dist/angular?raw';
import extras from '@dist/angular-extras?raw';
import jquery3 from 'jquery/dist/jquery.min.js?raw';
import { expect, onTestFinished, test, vi } from 'vitest';
import jquery4 from '../../../../node_modules/jquery4/dist/jquery.js?raw';
import { runInFrame } from '../../../support/frame.ts';

const POLICY = "default-src 'self'; require-trusted-types-for 'script'; trusted-types gradian dompurify";
const PAGE = `<main ng-csp>
  <p ng-if="no"></p><p ng-else>{{entity | decodeEntities}}</p>
  <p ng-bind-compiled="markup"></p>
  <p ng-disable-directives="ng-if"><ng-dynamic component="'myLabel'" bindings="{text: (1.5 | number)}"></ng-dynamic></p>
  <p><any-label text="custom"></any-label></p>
  <p ng-rendered="state = 'rendered'">{{state}}</p>
  <p><input type="file" ng-model="file">{{file.name}}</p>
</main>`;

test.each([
  ['under Trusted Types, with no eval', [], POLICY],
  ['with jQuery', [jquery3], undefined],
  ['with jQuery 4 under Trusted Types', [jquery4], POLICY],
])('everything works %s', async (_name, libraries, policy) => {
  const page = runInFrame([...libraries, core, extras], PAGE);
  onTestFinished(() => page.frameElement.remove());
  const { document, angular } = page;
  if (policy) {
    const meta = Object.assign(document.createElement('meta'), { httpEquiv: 'Content-Security-Policy' });
    document.head.append(Object.assign(meta, { content: policy }));
  }
  const parsesStrings = await Promise.try(() => (document.createElement('p').innerHTML = 'a')).catch(() => false);
  expect(Boolean(parsesStrings)).toBe(!policy);
  const errors = [];
  angular
    .module('app', ['ngExtras'])
    .value('$exceptionHandler', (error) => errors.push(String(error)))
    .component('myLabel', { bindings: { text: '@' }, template: '<b ng-if="true">{{$ctrl.text}}</b>' });
  const { get } = angular.bootstrap(document.querySelector('main'), ['app'], { strictDi: true });
  expect('jquery' in angular.element(document)).toBe(libraries.length > 0);

  Object.assign(get('$rootScope'), { entity: '&lt;&copy', markup: get('$sce').trustAsHtml('<i>{{1 + 1}}</i>') });
  get('$customElements').define('any-label', 'myLabel');
  get('$intlLocale').use('de');
  const transfer = new page.DataTransfer();
  transfer.items.add(new page.File([], 'a.txt'));
  Object.assign(document.querySelector('input'), { files: transfer.files }).dispatchEvent(new page.Event('change'));

  const texts = () => [...document.querySelectorAll('p')].map((node) => node.textContent);
  await vi.waitFor(() => expect([errors, texts()]).toEqual([[], ['<©', '2', '1,5', 'custom', 'rendered', 'a.txt']]));
});
