import { describe, expect, it } from 'vitest';
import { openEmulation } from './support/compare.ts';

describe.each(['1.2', '1.3', '1.4', '1.5', '1.6', '1.7'])('emulating %s', { timeout: 30_000 }, (release) => {
  const run = async (scenario, companions = []) =>
    (await (await openEmulation(release, { companions }))(scenario)).result;

  it('leaves $sce strict', async () => {
    const result = await run(({ start }) => {
      const data = { html: '<b>a</b>', foreign: 'http://localhost:1/a' };
      const errorsOf = (html) => [...new Set(start(html, { data }).errors)];
      const app = start();
      let refusal;
      try {
        app
          .get('$http')
          .jsonp(`${data.foreign}?cb=JSON_CALLBACK`)
          .catch((error) => (refusal = error.message));
      } catch (error) {
        refusal = error.message;
      }
      app.set();
      return {
        html: errorsOf('<p ng-bind-html="html"></p>'),
        unsafe: start('<p ng-bind-html-unsafe="html"></p>', { data }).text(),
        include: errorsOf('<p ng-include="foreign"></p>'),
        frame: start('<iframe ng-src="{{foreign}}"></iframe>', { data }).find('iframe').src,
        sheet: start('<link rel="help" ng-attr-href="{{foreign}}">', { data }).find('link').href,
        link: start(`<a ng-href="{{'javascript:1'}}"></a>`).find('a').href,
        jsonp: [refusal.split(' ')[0], app.requests],
      };
    });
    expect(result).toEqual({
      html: ['[$sce:unsafe]'],
      unsafe: '',
      include: ['[$sce:insecurl]'],
      frame: '',
      sheet: '',
      link: 'unsafe:javascript:1',
      jsonp: ['[$sce:insecurl]', []],
    });
  });

  it('lets a trusted address stand for its own context only', async () => {
    const result = await run(({ start, attempt }) => {
      const $sce = start().get('$sce');
      const kept = $sce.trustAsResourceUrl('http://localhost:1/a');
      return [
        $sce.getTrustedResourceUrl(kept),
        attempt(() => $sce.getTrustedResourceUrl($sce.trustAsUrl('http://localhost:1/a'))),
      ];
    });
    expect(result).toEqual(['http://localhost:1/a', 'throws [$sce:insecurl]']);
  });

  it('leaves the sanitizer as it is', async () => {
    const sanitize = ({ start }) =>
      start('', { modules: ['ngSanitize'] }).get('$sanitize')(
        '<svg><a xlink:href="#a">a</a></svg><img usemap="#m" onerror="go()"><b>b</b>',
      );
    const plain = await (await openEmulation('1.8', { companions: ['angular-sanitize'] }))(sanitize);
    expect(plain.result).not.toMatch(/svg|usemap|onerror/);
    expect(await run(sanitize, ['angular-sanitize'])).toBe(plain.result);
  });

  it('rewrites no markup that is given to angular.element, and no attribute of a template', async () => {
    const result = await run(({ start }) => {
      const app = start();
      const markup = '<p><img alt="<x" title="/><b>a</b>"></p>';
      return [
        angular.element('<i/><b/>').length,
        angular.element(markup).find('b').length,
        app.get('$compile')(markup)(app.scope).find('b').length,
      ];
    });
    expect(result).toEqual([1, 0, 0]);
  });

  it('keeps Object.prototype out of reach', async () => {
    const result = await run(({ start, attempt }) => {
      const app = start('<form name="__proto__.sign-in"></form>');
      angular.merge({}, JSON.parse('{"__proto__": {"polluted": true}}'));
      attempt(() => app.scope.$eval('a = {}; a.__proto__.polluted = true'));
      return ['polluted', 'sign-in'].filter((name) => name in {} || name in Object.getPrototypeOf(app.scope));
    });
    expect(result).toEqual([]);
  });
});
