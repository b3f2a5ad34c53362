// The one place that turns text into nodes.
import { codedError } from '../util/errors.ts';
import { isString } from '../util/kinds.ts';
import { isNativeTrustedHtml, isTrustedMarkup, vouchFor } from './trusted-types.ts';
import { SVG_NAMESPACE, type Markup } from './types.ts';

/** Table parts are dropped unless they are parsed inside their parent. */
const PARENTS = new Map([
  ...['thead', 'tbody', 'tfoot', 'colgroup', 'caption'].map((tag) => [tag, 'table'] as const),
  ['col', 'colgroup'],
  ['tr', 'tbody'],
  ['td', 'tr'],
  ['th', 'tr'],
]);

const VOID_TAGS = /^(?:area|br|col|embed|hr|img|input|link|meta|param)/i;

/** Two settings that trade safety for old code's sake. */
const markupSettings = { expandsSelfClosing: false, trustsStrings: false };

export const allowInMarkup = (setting: keyof typeof markupSettings): void => void (markupSettings[setting] = true);

export function setInnerHtml(element: Element, markup: Markup): void {
  const isVouched = markupSettings.trustsStrings || (isTrustedMarkup(markup) && !isNativeTrustedHtml(markup));
  try {
    element.innerHTML = isVouched && markup !== null ? vouchFor('createHTML', markup) : (markup as string);
  } catch (error) {
    if (!isString(markup) || !(error instanceof TypeError)) throw error;
    throw codedError(
      'jqLite:untrusted',
      `The page requires Trusted Types, and this markup is a plain string: ${markup.slice(0, 60)}`,
      DEV &&
        'Pass a TrustedHTML or $sce.trustAsHtml(markup). For old libraries, see angular.UNSAFE_trustJqLiteStrings.',
    );
  }
}

/** Detached sibling nodes, parsed as HTML or as the content of an `svg` or `math` element. */
export function parseMarkup(markup: Markup, namespace = 'html'): Node[] {
  const text = String(markup);
  // Without its semicolon, `&copy` is more likely part of an address than an entity.
  if (!/<|&#?\w+;/.test(text)) return [document.createTextNode(text)];

  // A lone empty element is made, not parsed: it then has no parent, and may be a <body> or a <script> that runs.
  const loneTag = namespace === 'html' && /^<([a-z][\w-]*)\s*\/?>(?:<\/\1>)?$/i.exec(text)?.[1];
  if (loneTag) return [document.createElement(loneTag)];

  const firstTag = /<([\w:-]+)/.exec(text)?.[1].toLowerCase();
  const holder =
    namespace === 'svg'
      ? document.createElementNS(SVG_NAMESPACE, 'svg')
      : namespace === 'math'
        ? document.createElementNS('http://www.w3.org/1998/Math/MathML', 'math')
        : document.createElement(PARENTS.get(firstTag!) ?? 'div');
  setInnerHtml(holder, markupSettings.expandsSelfClosing ? rewritten(markup, expandSelfClosing(text)) : markup);
  const nodes = [...holder.childNodes];
  // A common parent keeps them siblings, which multi-element directives need.
  document.createDocumentFragment().append(...nodes);
  return nodes;
}

const rewritten = (original: Markup, text: string): Markup => (isString(original) ? text : asTemplate(text));

/** `<div/>` becomes `<div></div>`, as it did before AngularJS 1.8. */
function expandSelfClosing(text: string): string {
  return text.replace(/<([\w:-]+)[^<>]*>?/g, (tag, name: string) =>
    tag.endsWith('/>') && !VOID_TAGS.test(name) ? `${tag.slice(0, -2)}></${name}>` : tag,
  );
}

/** Marks the app's own template as fit for the page. */
export const asTemplate = (text: unknown): Markup => vouchFor('createHTML', text);

/** An element's start tag, to say in an error where something happened. */
export function startTagOf(source: Node | ArrayLike<Node>): string {
  const node = ('nodeType' in source ? source : source[0]) as Element | undefined;
  if (!node?.attributes) return node?.nodeName === '#comment' ? `<!--${node.nodeValue}-->` : (node?.nodeValue ?? '');
  const attributes = [...node.attributes].map(({ name, value }) => ` ${name}="${value}"`);
  return `<${node.nodeName.toLowerCase()}${attributes.join('')}>`;
}

/** Parses any text as `innerHTML` does. It is vouched for only in a document with no window, where nothing runs. */
export function parseInert(holder: Element, text: string): void {
  holder.innerHTML = holder.ownerDocument.defaultView ? text : vouchFor('createHTML', text);
}
