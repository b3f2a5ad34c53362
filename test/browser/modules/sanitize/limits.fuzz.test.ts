import '@dist/angular-sanitize';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { fuzz } from '../../../support/fuzz.ts';

function sanitizer(limits = {}) {
  const configure = ['$sanitizeProvider', (provider) => void provider.limits(limits)];
  return angular.injector(['ng', 'ngSanitize', configure], true).get('$sanitize');
}

/** The name of the limit that the HTML is past, if any. */
function excess(html, sanitize = sanitizer()) {
  try {
    sanitize(html);
    return undefined;
  } catch (error) {
    return /^\[\$sanitize:limit].*?(length|nodes|depth|steps)/.exec(error.message)[1];
  }
}

const numbered = (write, count) => Array.from({ length: count }, (_, index) => write(index)).join('');

describe('refuses before the browser parses', () => {
  const many = (unit, start = '') => start + unit.repeat(20_000);

  test.each([
    ['long text', 'length', () => 'a'.repeat(10_000_001)],
    ['a flood of tags', 'nodes', () => '<br>'.repeat(300_001)],
    ['unclosed tags', 'depth', () => many('<x-y>a')],
    ['unclosed formatting', 'depth', () => many('<b>')],
    ['tags that only look closed', 'depth', () => many('<div/>')],
    ['end tags of another name', 'steps', () => many('<div></span>')],
    ['end tags in a value', 'depth', () => many('<div title="></div>">')],
    ['end tags in a comment', 'steps', () => many('<div><!--></p><!--</div>-->')],
    ['end tags in raw text', 'steps', () => many('<div><style></div></style>')],
    ["end tags in a script's script", 'steps', () => many('<div><script><!--<script></script></div></script>')],
    ['end tags that a block holds off', 'steps', () => many('<span><div></span></div>')],
    ['tags in what SVG does not take for raw text', 'depth', () => many('<g>', '<svg><style>')],
    ['tags in a comment that Firefox takes for text', 'depth', () => many('<div>', '<noscript><!--</noscript>')],
    ['tags in a value that Firefox takes for text', 'depth', () => many('<div>', '<noscript><p title="</noscript>')],
    ['tags in a style that Firefox takes for text', 'depth', () => many('<div>', '<noscript><style></noscript>')],
    ['many tags at a depth', 'steps', () => many('<p></p>', '<div>'.repeat(5000))],
    ['formatting that each paragraph repeats', 'nodes', () => many('<p>a', `<p>${numbered((n) => `<b x${n}>`, 50)}`)],
    ['a long value that each paragraph repeats', 'length', () => many('<p>a', `<p><b title=${'a'.repeat(9999)}>`)],
    ['attributes on one tag', 'steps', () => `<b${numbered((n) => ` x${n}`, 50_000)}>`],
    ['one group of details', 'steps', () => many('<details name=a open></details>')],
    ['sources in one picture', 'steps', () => many('<source>', '<picture>')],
    ['copies of an option', 'steps', () => many('<selectedcontent></selectedcontent><br>', '<select>')],
    ['text that grows piece by piece', 'steps', () => many(`${'a'.repeat(50)}</x>`)],
    ['text that a table moves', 'steps', () => many(`${'a'.repeat(50)}<td></td>`, '<table>')],
  ])('%s', (_what, limit, write) => {
    const sanitize = sanitizer();
    const parse = vi.spyOn(Element.prototype, 'innerHTML', 'set');
    expect(excess(write(), sanitize)).toBe(limit);
    expect(parse).not.toHaveBeenCalled();
    sanitize('<b></b>');
    expect(parse).toHaveBeenCalledOnce();
  });
});

test.each([
  ['', '<p>a'],
  ['<ul>', '<li>a'],
  ['<ul>', '<li><p>a<ul><li>b</ul>'],
  ['<dl>', '<dt>a<dd>b'],
  ['<table>', '<tr><td>a<td>b'],
  ['<table>', '<tr><td><font size=2><b>a</td></tr>'],
  ['<table>', '<tr><td><b><span>a</b></span><table><td><div>b</table></td>'],
  ['', '<div><span>a</div>'],
  ['', '<b><i>a</b></i>'],
  ['', '<h2>a</h3>'],
  ['', '<a name=a>b'],
  ['', '<BR><Img src=a><hr></br></p></span>'],
  ['', '<select><option>a<option>b</select>'],
  ['', '<!-- <div> --><style><!-- <div> --></style><p title="<div>">'],
  ['', '<noscript><!-- <div> --><style>a{}</style><iframe src=a></iframe><img title="<div>"></noscript>'],
  ['<svg><title>a</title><style><![CDATA[a>b{}]]></style>', '<g><path d="M0"/><a/></g>'],
])('takes sloppy HTML for as shallow as it is: %s%s', (start, unit) => {
  expect(excess(start + unit.repeat(200), sanitizer({ depth: 12 }))).toBeUndefined();
});

test('takes a mail with a large inline picture', () => {
  const html = `<p><img src="data:image/png;base64,${'A'.repeat(5_000_000)}"></p>`;
  expect(sanitizer()(html) === html).toBe(true);
});

describe('$sanitizeProvider.limits', () => {
  test.each([
    ['length', 7, '<b></b>', '<b>a</b>'],
    ['nodes', 2, '<b></b>', '<b title></b>'],
    ['depth', 2, '<p><b>', '<p><b><i>'],
    ['steps', 1, '<i>'.repeat(101), '<i>'.repeat(102)],
  ])('sets %s', (name, value, within, past) => {
    const sanitize = sanitizer({ [name]: value });
    expect([excess(within, sanitize), excess(past, sanitize)]).toEqual([undefined, name]);
  });

  test('raises one, and reads them all', () => {
    const text = 'a'.repeat(10_000_001);
    expect(sanitizer({ length: Infinity })(text) === text).toBe(true);
    let read;
    angular.injector(['ng', 'ngSanitize', ['$sanitizeProvider', (p) => void (read = p.limits({ depth: 5 }).limits())]]);
    expect(read).toEqual({ length: 10_000_000, nodes: 300_000, depth: 5, steps: 50_000_000 });
  });

  test.each([{ depth: 0 }, { depth: '5' }, { depth: NaN }, { size: 5 }])('refuses %j', (limits) => {
    expect(() => sanitizer(limits)).toThrow('[$sanitize:badlimit]');
  });
});

const NAMES = `a b nobr p div span x li ul dd dt h1 table tr td caption colgroup form button select option optgroup svg
  math mi g desc title foreignObject style script noscript template object ruby rt input`.split(/\s+/);
const run = fc.shuffledSubarray(NAMES, { minLength: 2, maxLength: 4 }).chain((names) => {
  const tags = names.flatMap((name) => [`<${name}>`, `</${name}>`, `<${name}></${name}>`]);
  const piece = fc.constantFrom(...tags, 'a', '<!--', '-->', '<![CDATA[', '<g/>');
  return fc.tuple(fc.array(piece, { maxLength: 3 }), fc.array(piece, { minLength: 1, maxLength: 7 }));
});

const depthOf = (node) => 1 + Math.max(0, ...[...(node.content ?? node).children].map(depthOf));
const shallowOnly = sanitizer({ depth: 20 });

fuzz(
  'what the scan takes for shallow is shallow to the browser',
  [run],
  ([start, unit]) => {
    const html = start.join('') + unit.join('').repeat(80);
    if (excess(html, shallowOnly)) return 'refused';
    const { body } = new DOMParser().parseFromString('', 'text/html');
    body.innerHTML = html;
    // An option is not counted, and may stand between any two elements that are.
    expect(depthOf(body)).toBeLessThan(45);
    return 'taken';
  },
  { outcomes: ['refused', 'taken'], runs: 1500 },
);
