// Prepares one of the app's pages: the relay runs first, scripts come from here, and checks on changed ones are met.
import { type Text, decodePiece } from '../encoding.ts';
import { RELAY_SCRIPT, isSiteMirror, mirrored } from './addresses.ts';
import { redirectFromCdn } from './cdn.ts';
import { type Element, Markup, attribute, quoted } from './markup.ts';
import { type PolicyContext, fitPolicy, hashesOf } from './policy.ts';
import { localizeText } from './translation.ts';

/** What browsers in Western Europe and the Americas assume of a page that does not say. */
export const FALLBACK_CHARSET = 'windows-1252';
/** What a form sends, or a person reads, is not an address to follow. */
const DATA_ATTRIBUTES = ['value', 'placeholder', 'title', 'alt', 'label'];

export interface PageContext extends PolicyContext {
  /** Where the page is served. */
  url: URL;
  /** Whether the app fetched it, rather than the browser opening it. */
  isTemplate?: boolean;
  /** The Content Security Policies in its headers. */
  policy?: string;
  /** Whether the script at a local address may be served otherwise than it is stored. */
  mayChange(script: URL): boolean;
  /** For inline scripts. */
  rewrite(code: string): string;
}

export interface Page {
  body: Buffer;
  hasScripts: boolean;
  hasBase: boolean;
}

const isCode = (element: Element): boolean =>
  element.tagName === 'script' && /^(?:module)?$|(?:java|ecma)script/i.test(attribute(element, 'type')?.trim() ?? '');

const isPreload = (element: Element): boolean =>
  element.tagName === 'link' &&
  (attribute(element, 'as') === 'script' || attribute(element, 'rel') === 'modulepreload');

const isPolicy = (element: Element): boolean =>
  element.tagName === 'meta' && attribute(element, 'http-equiv')?.toLowerCase() === 'content-security-policy';

export function preparePage(text: Text, context: PageContext): Page {
  const { url, origin, mirrors, nonce } = context;
  const charset = text.charset ?? FALLBACK_CHARSET;
  const markup = new Markup(text.source);
  const site = mirrors.filter(isSiteMirror);
  const code = markup.elements.filter(isCode);

  const addressIn = (element: Element | undefined, name: string, base: URL): URL | undefined => {
    const address = decodePiece((element && attribute(element, name)) ?? '', charset);
    return address && URL.canParse(address, base) ? new URL(address, base) : undefined;
  };
  const textOf = ({ childNodes: [node] }: Element): string =>
    node && 'value' in node ? decodePiece(node.value, charset) : '';
  const baseElement = markup.elements.find(({ tagName }) => tagName === 'base');
  const base = addressIn(baseElement, 'href', url);

  const policies = [
    context.policy,
    ...markup.elements.filter(isPolicy).map((meta) => attribute(meta, 'content')),
  ].join();

  function fitScript(element: Element): void {
    const source = addressIn(element, isCode(element) ? 'src' : 'href', base ?? url);
    const hashes = source ? (attribute(element, 'integrity')?.match(/\S+/g) ?? []) : hashesOf(textOf(element));
    // Only what the policy let run before is vouched for, so an injected script stays blocked.
    const isNamed = hashes.some((hash) => policies.includes(`'${hash}'`));
    const pass = isNamed ? nonce : attribute(element, 'nonce');

    const isChanged = source
      ? redirectScript(markup, element, source, pass, context)
      : markup.changeText(element, context.rewrite);
    if (!isChanged) return;
    markup.setAttribute(element, 'integrity', undefined);
    if (isNamed) markup.setAttribute(element, 'nonce', nonce);
  }

  if (code.length && !context.isTemplate) {
    const settings = `data-mirrors=${quoted(JSON.stringify(mirrors))} nonce="${nonce}"`;
    markup.insertBefore(code[0], `<script src="${origin}${RELAY_SCRIPT}" ${settings}></script>`);
  }

  for (const element of markup.elements) {
    for (const { name } of element.attrs) {
      if (!site.length || DATA_ATTRIBUTES.includes(name)) continue;
      markup.changeAttribute(element, name, (written) => localizeText(written, site, origin));
    }
    if (isPolicy(element)) {
      markup.setAttribute(element, 'content', fitPolicy(attribute(element, 'content') ?? '', context));
    } else if (isPreload(element) || isCode(element)) {
      fitScript(element);
    }
  }

  return { body: text.toBytes(String(markup)), hasScripts: code.length > 0, hasBase: Boolean(base) };
}

/** Tells whether the script may differ from the one that the page expects. */
function redirectScript(
  markup: Markup,
  element: Element,
  source: URL,
  nonce: string | undefined,
  context: PageContext,
): boolean {
  const { origin, mirrors, mayChange } = context;
  if (!source.protocol.startsWith('http')) return false;
  if (source.origin === origin) return mayChange(source);

  const local = mirrored(source, mirrors, origin);
  const addresses = local ? [local] : redirectFromCdn(source, origin);
  if (!addresses) return false;
  // Asking reports the swaps before the browser has come for them.
  for (const address of addresses) if (address.startsWith(origin)) mayChange(new URL(address));
  if (element.tagName === 'link') {
    markup.setAttribute(element, 'href', addresses[0]);
    return true;
  }
  // The parts of a joined address must run in order, which `async` would not see to.
  const timing = attribute(element, 'defer') === undefined ? '' : ' defer';
  const pass = nonce ? ` nonce=${quoted(nonce)}` : '';
  for (const part of addresses.slice(0, -1)) {
    markup.insertBefore(element, `<script src=${quoted(part)}${pass}${timing}></script>`);
  }
  markup.setAttribute(element, 'src', addresses.at(-1));
  return true;
}
