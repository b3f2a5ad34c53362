import { describe, expect, test } from 'vitest';
import { startApp, type } from '../../support/app.ts';

describe('a global or sticky pattern', () => {
  test.each(['global', 'sticky', '/^\\d+$/g'])('accepts each text in ng-pattern="%s"', (source) => {
    const app = startApp(`<input ng-model="value" ng-pattern="${source}">`, {
      data: { global: /^\d+$/g, sticky: /\d+$/y },
    });
    const values = ['123', '12', 'x', '1'].map((text) => (type(app.find('input'), text), app.scope.value));
    expect(values).toEqual(['123', '12', undefined, '1']);
  });

  test('accepts each link as a list of trusted URLs', () => {
    const allow = ['$compileProvider', (provider) => void provider.aHrefSanitizationTrustedUrlList(/^tel:/g)];
    const sce = startApp('', { modules: [allow] }).get('$sce');
    expect([sce.getTrustedUrl('tel:1'), sce.getTrustedUrl('tel:2')]).toEqual(['tel:1', 'tel:2']);
  });
});
