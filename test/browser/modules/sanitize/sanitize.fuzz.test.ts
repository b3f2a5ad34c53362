import '@dist/angular-sanitize';
import { expect } from 'vitest';
import { anyText, fuzz, soup } from '../../../support/fuzz.ts';

const withSvg = ['$sanitizeProvider', (provider) => void provider.enableSvg(true)];
const injector = angular.injector(['ng', 'ngSanitize', withSvg]);
const inert = document.implementation.createHTMLDocument();
const holders = [inert.createElement('div'), inert.createElementNS('http://www.w3.org/2000/svg', 'svg')];

const KEPT = ['a', 'p', 'img', 'image', 'svg', 'title', 'desc', 'table', 'tbody', 'tr', 'td', 'pre'];
const REFUSED = 'script style form input math mtext foreignObject template noscript textarea select iframe set use x-y';
const tags = [...KEPT, ...REFUSED.split(' ')].flatMap((name) => [`<${name}>`, `<${name} `, `</${name}>`]);
const markup = soup(
  `> > /> < " ' <!-- --> <![CDATA[ ]]> &lt; a href=javascript:go() xlink:href=&#1;javascript:go() src=data:text/html,a
    href=/a onerror=go() style=a is=x-y title=" name=firstChild name=attributes name=nodeName id=nodeType`,
  [...tags, '<a href=/a ', '<p title=a ', ' ', '\0', '\r\n'],
  40,
);

fuzz(
  'sanitized markup has only allowed elements, attributes and schemes',
  [markup],
  (html) => {
    const result = injector.get('$sanitize')(html);
    for (const holder of holders) {
      holder.innerHTML = result;
      for (const element of holder.querySelectorAll('*')) {
        expect(KEPT).toContain(element.localName);
        for (const { name, value } of element.attributes) {
          expect(['href', 'xlink:href', 'src', 'title']).toContain(name);
          if (name !== 'title')
            expect(URL.parse(value, 'https://a.test')?.protocol ?? '').not.toMatch(/javascript|data/);
        }
      }
    }
    if (holders[0].querySelector('[href], [title]')) return 'an attribute kept';
    return holders[0].firstElementChild && 'an element kept';
  },
  { outcomes: ['an element kept', 'an attribute kept'] },
);

const GOOD = '<p title="a">b <a href="/c">d</a> <img src="https://a.test/e"></p>';

fuzz('allowed markup is kept whole, whatever follows it', [markup], (html) => {
  expect(
    injector
      .get('$sanitize')(GOOD + html)
      .slice(0, GOOD.length),
  ).toBe(GOOD);
});

fuzz(
  'linky adds only links, and loses no text',
  [soup(`http:// www. a@b a . " ' < > & &lt; ( )`, [' ']), anyText],
  (...parts) => {
    // An HTML parser changes these itself.
    const text = parts
      .join('')
      .toWellFormed()
      .replace(/\p{Cc}/gu, '');
    const [holder] = holders;
    holder.innerHTML = injector.get('linkyFilter')(text);
    expect(holder.textContent).toBe(text);
    expect(holder.querySelector(':not(a)')).toBe(null);
    return holder.firstElementChild ? 'linked' : 'plain';
  },
  { outcomes: ['linked', 'plain'] },
);
