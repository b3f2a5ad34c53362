// Prepares one of the app's pages: CDN scripts come from here instead, and the relay runs first.
import { OWN_PATH, RELAY_SCRIPT, decodePath, localAddress, redirectInCode } from './addresses.ts';
import { decodePiece, readText } from '../encoding.ts';
import { Markup, attribute, quoted } from './markup.ts';
import type { Element } from './markup.ts';
import type { Scripts } from './scripts.ts';

/** What browsers in Western Europe and the Americas assume of a page that does not say. */
export const FALLBACK_CHARSET = 'windows-1252';
const POLICY_DIRECTIVES = ['default-src', 'script-src', 'script-src-elem', 'connect-src'];

const isCode = (element: Element) =>
  element.tagName === 'script' && /^(?:module)?$|(?:java|ecma)script/i.test(attribute(element, 'type')?.trim() ?? '');

const isPreload = (element: Element) => element.tagName === 'link' && attribute(element, 'as') === 'script';

const isPolicy = (element: Element) =>
  element.tagName === 'meta' && attribute(element, 'http-equiv')?.toLowerCase() === 'content-security-policy';

interface Context {
  /** Where the page is served. */
  url: URL;
  scripts: Scripts;
  /** Whether the app fetched it, rather than the browser opening it. */
  isTemplate?: boolean;
}

export function preparePage(bytes: Buffer, { url, scripts, isTemplate }: Context) {
  const text = readText(bytes, { isHtml: true });
  const charset = text.charset ?? FALLBACK_CHARSET;
  const markup = new Markup(text.source);
  const { origin } = url;

  const addressIn: (element: Element | undefined, name: string, base: URL) => URL | undefined = (
    element,
    name,
    base,
  ) => {
    const address = decodePiece((element && attribute(element, name)) ?? '', charset);
    return address && URL.canParse(address, base) ? new URL(address, base) : undefined;
  };
  const baseElement = markup.elements.find((element) => element.tagName === 'base');
  const base = addressIn(baseElement, 'href', url);

  const redirect: (element: Element, name: string) => void = (element, name) => {
    const source = addressIn(element, name, base ?? url);
    if (!source?.protocol.startsWith('http')) return;
    const isLocal = source.origin === origin;
    const swap = isLocal
      ? scripts.inFolder(decodePath(source.pathname) ?? '').swap
      : scripts.onCdn(source.host + source.pathname);
    if (!swap) return;
    if (!isLocal) markup.setAttribute(element, name, localAddress(source, origin));
    markup.setAttribute(element, 'integrity', undefined);
  };

  for (const element of markup.elements) {
    if (isPreload(element)) redirect(element, 'href');
    else if (isPolicy(element)) markup.setAttribute(element, 'content', admit(attribute(element, 'content'), origin));
    else if (isCode(element)) {
      redirect(element, 'src');
      markup.changeText(element, (code) => redirectInCode(code, origin));
    }
  }

  const code = markup.elements.filter(isCode);
  if (code.length && !isTemplate) {
    const nonce = code.map((script) => attribute(script, 'nonce')).find(Boolean);
    const attributes = `src="${origin}${RELAY_SCRIPT}"${nonce ? ` nonce=${quoted(nonce)}` : ''}`;
    markup.insertBefore(code[0], `<script ${attributes}></script>`);
  }

  return {
    body: text.toBytes(String(markup)),
    charset,
    isCharsetGuessed: !text.charset,
    hasScripts: code.length > 0,
    hasBase: Boolean(base),
  };
}

/** Lets a Content Security Policy reach the command's own addresses, and loosens nothing else. */
function admit(policy = '', origin: string) {
  const directives = policy.split(';').map((directive) => {
    const [name, ...sources] = directive.trim().split(/\s+/);
    if (!POLICY_DIRECTIVES.includes(name.toLowerCase())) return directive.trim();
    return [name, ...sources.filter((source) => source !== "'none'"), origin + OWN_PATH].join(' ');
  });
  return directives.join('; ');
}
