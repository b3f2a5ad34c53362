// DOMPurify is the judge here: whatever $sanitize lets through, it must find nothing more to remove.
import '@dist/angular-sanitize';
import DOMPurify from 'dompurify';
import { expect, test } from 'vitest';
import { fuzz, soup } from '../../../support/fuzz.ts';

const withSvg = ['$sanitizeProvider', (provider) => void provider.enableSvg(true)];
const sanitizers = [[], [withSvg]].map((more) => angular.injector(['ng', 'ngSanitize', ...more]).get('$sanitize'));

// That setting deletes harmless values such as `a --> b`, to protect output that is not escaped. Ours is, and the second
// parse below would show it if that were not enough.
DOMPurify.setConfig({ SAFE_FOR_XML: false });

const inert = document.implementation.createHTMLDocument();
const CONTEXTS = [
  ...'div table select noscript textarea style template'.split(' ').map((name) => inert.createElement(name)),
  inert.createElementNS('http://www.w3.org/2000/svg', 'svg'),
  inert.createElementNS('http://www.w3.org/1998/Math/MathML', 'math'),
];

/** A name that DOMPurify allows nowhere, or an attribute that it refuses, after two parses in any context. */
function objectionsTo(html) {
  const objections = [];
  for (const context of CONTEXTS) {
    context.innerHTML = html;
    const once = context.innerHTML;
    for (const text of [html, once]) {
      context.innerHTML = text;
      for (const element of (context.content ?? context).querySelectorAll('*')) {
        const tag = element.localName.toLowerCase();
        if (!isKnownSafe(tag)) objections.push(tag);
        for (const { name, value } of Reflect.get(Element.prototype, 'attributes', element)) {
          if (!DOMPurify.isValidAttribute(tag, name, value.trim())) objections.push(`${name}=${value}`);
        }
      }
    }
  }
  return objections;
}

const verdicts = new Map();
function isKnownSafe(tag) {
  if (!verdicts.has(tag)) {
    const places = ['', '<svg>', '<table>', '<table><tr>'];
    verdicts.set(
      tag,
      places.some((place) => DOMPurify.sanitize(`a${place}<${tag}>`).includes(`<${tag}>`)),
    );
  }
  return verdicts.get(tag);
}

const IMAGE = '<img src=x onerror=go()>';

/** Markup that reads differently the second time that it is parsed, or that hides a member from a walk. */
const MUTATING = [
  `<svg></p><style><a id="</style>${IMAGE}">`,
  `<svg><p><style><a title="</style>${IMAGE}">`,
  `<math><mtext><table><mglyph><style><!--</style><img title="--&gt;&lt;/mglyph&gt;&lt;img src=x onerror=go()&gt;">`,
  `<form><math><mtext></form><form><mglyph><style></math>${IMAGE}`,
  `<noscript><p title="</noscript>${IMAGE}">`,
  `<svg><title><a title="</title>${IMAGE}">`,
  `<svg><desc><table><caption><svg><title><table><caption></caption></table></title><style><a title="</style>${IMAGE}">`,
  `${'<div>'.repeat(506)}<table><caption><svg><title><table><caption></caption></table></title><style><a title="</style>${IMAGE}">`,
  `<math><annotation-xml encoding="text/html"><xmp><a title="</xmp>${IMAGE}">`,
  `<select><template><style><!--</style><a title="--></style></template></select>${IMAGE}">`,
  `<svg><![CDATA[><image xlink:href="]]>${IMAGE}">`,
  `<textarea><a title="</textarea>${IMAGE}">`,
  `<!--><a title="-->${IMAGE}">`,
  `<listing>&lt;img src=x onerror=go()&gt;</listing>${IMAGE}`,
  `<svg><a><set attributeName=href to=javascript:go() /><text>a</text></a></svg>`,
  `<svg><a xlink:href="&#1;java&#9;script:go()">a</a></svg>`,
  ...['attributes', 'firstChild', 'getAttribute', 'getAttributeNames', 'nodeName', 'nodeType'].map(
    (name) => `<form onclick=go()><input name=${name}>${IMAGE}</form>`,
  ),
];

test('the judge objects to a script, a handler and a script URL', () => {
  const objections = objectionsTo(`<script></script>${IMAGE}<a href="javascript:go()" title="a">`);
  expect(new Set(objections)).toEqual(new Set(['script', 'onerror=go()', 'href=javascript:go()']));
});

test.each(MUTATING)('nothing is left to mutate in sample %#', (html) => {
  for (const sanitize of sanitizers) expect(objectionsTo(sanitize(html))).toEqual([]);
});

const TAGS = `a p img table caption td svg title desc math mtext mglyph annotation-xml foreignObject style script
  noscript xmp textarea iframe noembed template select form object use set`.split(/\s+/);
const markup = soup(
  `> /> < " ' <!-- --> <![CDATA[ ]]> &lt; a href=javascript:go() src=data:text/html,a onerror=go() title="`,
  [...TAGS.flatMap((name) => [`<${name}>`, `<${name} `, `</${name}>`]), IMAGE, ' ', '\0'],
  30,
);

fuzz(
  'DOMPurify finds nothing to remove from sanitized tag soup',
  [markup],
  (html) => {
    const results = sanitizers.map((sanitize) => sanitize(html));
    expect(results.flatMap(objectionsTo)).toEqual([]);
    // The argument for safety: outside its tags the result has no delimiter, and inside them none but its own quotes.
    for (const result of results)
      expect(result.replace(/<\/?[a-z]+(?: [a-z:]+="[^"<>]*")*>/g, '')).not.toMatch(/[<>"]/);
    return results[0].includes('<') && objectionsTo(html).length ? 'cleaned' : 'other';
  },
  { outcomes: ['cleaned'] },
);
