// Places where apps have always put any address. Only one that would run as code is refused there.
import { describe, expect, it } from 'vitest';
import { startApp } from '../../support/app.ts';
import { linkInert, startConfigured } from '../../support/security.ts';

const SCRIPTS = [
  'javascript:go()',
  ' JaVa\tScript:go()',
  '\u0001javascript:go()',
  'javascript:void(0);go()',
  'vbscript:go',
];

describe('link[ng-href]', () => {
  const hrefOf = (url, app = startApp()) => linkInert(app, '<link ng-href="{{url}}">', { url }).getAttribute('href');

  it.each([...SCRIPTS, 'data:text/css,p{}'])('disarms %j', (url) => expect(hrefOf(url)).toMatch(/^unsafe:/));

  it.each(['themes/dark.css', 'https://cdn.test/a.css', 'data:image/png;base64,AA', 'app://theme.css'])(
    'takes %s',
    (url) => expect(hrefOf(url)).toBe(url),
  );

  it('takes styles in a data: address once the app lets its links have one', () => {
    const app = startConfigured('', ['$compileProvider'], (provider) =>
      provider.aHrefSanitizationTrustedUrlList(/^(?:https?|data):/),
    );
    expect(hrefOf('data:text/css,p{}', app)).toBe('data:text/css,p{}');
  });

  it('can still be joined from parts', () => {
    const link = linkInert(startApp(), '<link ng-href="themes/{{name}}.css">', { name: 'dark' });
    expect(link.getAttribute('href')).toBe('themes/dark.css');
  });
});

describe('a single address through $set', () => {
  function written(tag, name, valueFor) {
    const link = (_scope, _element, attrs) => attrs.$set(name, valueFor(app.get('$sce')));
    const app = startApp('', { setup: (module) => module.directive('setter', () => link) });
    return linkInert(app, `<${tag} setter></${tag}>`).getAttribute(name);
  }

  it.each([
    ['a', 'href'],
    ['area', 'href'],
    ['iframe', 'src'],
    ['form', 'action'],
    ['button', 'formaction'],
    ['object', 'data'],
  ])('to %s[%s] is disarmed if it would run, and is otherwise left alone', (tag, name) => {
    for (const url of SCRIPTS) expect(written(tag, name, () => url)).toMatch(/^unsafe:/);
    for (const url of [
      '/a',
      'https://other.test/',
      'skype:name',
      'javascript:void(0)',
      'javascript:;',
      'data:text/csv,a',
    ])
      expect(written(tag, name, () => url)).toBe(url);
  });

  it('is disarmed if it would give a script its code', () => {
    expect(written('script', 'src', () => 'data:text/javascript,go()')).toMatch(/^unsafe:/);
  });

  it('may run if the app trusts it', () => {
    expect(written('a', 'href', (sce) => sce.trustAsUrl('javascript:go()'))).toBe('javascript:go()');
    expect(written('script', 'src', (sce) => sce.trustAsResourceUrl('data:,go()'))).toBe('data:,go()');
  });

  it('is only text in an attribute that is no address', () => {
    expect(written('a', 'title', () => 'javascript:go()')).toBe('javascript:go()');
  });
});

describe.each(['a', 'area'])("a part of an <%s>'s address, bound by ng-prop", (tag) => {
  const hrefOf = (href, part, value) =>
    linkInert(startApp(), `<${tag} href="${href}" ng-prop-${part}="value"></${tag}>`, { value }).href;

  it.each([
    ['own:go()', 'protocol', 'javascript'],
    ['javascript:0', 'search', 'go():0'],
    ['javascript:0//', 'hash', '%0Ago()'],
    ['javascript://host/', 'pathname', '%0Ago()'],
  ])('cannot make %s run through its %s', (href, part, value) => {
    expect(hrefOf(href, part, value)).not.toMatch(/^javascript:.*go\(\)/);
  });

  it.each([
    ['protocol', 'https', 'https://one.test/a'],
    ['hostname', 'two.test', 'http://two.test/a'],
    ['search', 'q=1', 'http://one.test/a?q=1'],
    ['hash', 'top', 'http://one.test/a#top'],
  ])('changes the %s of an ordinary link', (part, value, href) => {
    expect(hrefOf('http://one.test/a', part, value)).toBe(href);
  });
});
