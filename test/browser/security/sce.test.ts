import { expect, it } from 'vitest';
import { startApp } from '../../support/app.ts';

it('shows markup only when it is trusted as HTML', () => {
  const { get, set, find, takeErrors } = startApp('<p ng-bind-html="html"></p>');
  for (const html of ['<b>plain</b>', get('$sce').trustAsUrl('<b>address</b>')]) {
    set({ html });
    expect([find('b'), takeErrors()]).toEqual([null, [expect.stringContaining('[$sce:unsafe]')]]);
  }
  set({ html: get('$sce').trustAsHtml('<b>trusted</b>') });
  expect(find('b').textContent).toBe('trusted');
});

it('disarms a link to a script, unless it is trusted', () => {
  const { get, set, find } = startApp('<a ng-href="{{url}}"></a>', { data: { url: 'javascript:void 0' } });
  expect(find('a').getAttribute('href')).toBe('unsafe:javascript:void 0');
  set({ url: get('$sce').trustAsUrl('sms:1') });
  expect(find('a').getAttribute('href')).toBe('sms:1');
});

it('allows the resources on the trusted list that are not banned', () => {
  const configure = ($sceDelegateProvider) => {
    $sceDelegateProvider.trustedResourceUrlList(['self', 'https://*.cdn.test/**']);
    $sceDelegateProvider.bannedResourceUrlList(['**/private/**']);
  };
  const sce = startApp('', { setup: (module) => module.config(configure) }).get('$sce');
  for (const url of ['/own.html', 'https://a.cdn.test/b/c']) expect(sce.getTrustedResourceUrl(url)).toBe(url);
  for (const url of ['https://a.b.cdn.test/', 'https://a.cdn.test/private/c'])
    expect(() => sce.getTrustedResourceUrl(url)).toThrow('[$sce:insecurl]');
});

it("a TrustedHTML may be a replacing template, and gets the app's interpolation symbols", () => {
  const template = trustedTypes.createPolicy('templates', { createHTML: String }).createHTML('<b>{{1 + 1}}</b>');
  const setup = (module) =>
    module
      .config(['$interpolateProvider', (provider) => void provider.startSymbol('[[').endSymbol(']]')])
      .directive('myReplacing', () => ({ template, replace: true }))
      .directive('myFilled', () => ({ template }));
  expect(startApp('<my-replacing></my-replacing><my-filled></my-filled>', { setup }).texts('b')).toEqual(['2', '2']);
});

it('a copy of the resource URL list can be set again', () => {
  const recopy = (provider) => {
    provider.trustedResourceUrlList(['https://a.test/**']);
    provider.trustedResourceUrlList(angular.copy(provider.trustedResourceUrlList()));
  };
  const sce = startApp('', { modules: [['$sceDelegateProvider', recopy]] }).get('$sce');
  expect(sce.getTrustedResourceUrl('https://a.test/x')).toBe('https://a.test/x');
  expect(() => sce.getTrustedResourceUrl('https://b.test/x')).toThrow('[$sce:insecurl]');
});
