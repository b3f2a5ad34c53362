import '@dist/angular-parse-ext';
import { expect, test } from 'vitest';
import { startApp } from '../../../support/app.ts';

const start = (html = '', data = {}) => startApp(html, { modules: ['ngParseExt'], data, config: { strictDi: true } });

test.each(['größe', '名前', 'число٣', '𐐀𐐨', '$_a1', '_', 'e\u0301', 'می\u200cرود'])('reads and assigns %s', (name) => {
  const app = start(`{{ ${name} }} {{ box.${name} }}`, { [name]: 1 });
  app.scope.$apply(`box.${name} = ${name} + 1`);
  expect(app.text()).toBe('1 2');
});

test.each(['\u0301e', '٣a', 'a€', 'a→b'])('refuses %s, as JavaScript does', (name) => {
  expect(() => start().get('$parse')(name)).toThrow('[$parse:lexerr]');
});

test('changes nothing for an app that does not require it', () => {
  expect(() => startApp().get('$parse')('größe')).toThrow('[$parse:lexerr]');
});
