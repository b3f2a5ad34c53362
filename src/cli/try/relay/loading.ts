// Does for the scripts that an app loads while it runs what the command does for the tags in its page. Doing it here
// finds addresses that are put together from parts, and leaves the loader's own code, and so its hash, as it is.
import { type Mirror, isSiteMirror, mirrored } from '../addresses.ts';
import { redirectFromCdn, versionNamedBy } from '../cdn.ts';

interface Settings {
  origin: string;
  mirrors: Mirror[];
  nonce: string;
}

const SCRIPT_TAG = /<script\s[^<>]*>/gi;
const END_TAG = '</script>';

// Some apps have a global of their own by this name.
const NativeUrl = URL;

function resolve(address: unknown): URL | undefined {
  try {
    return typeof address === 'string' && address ? new NativeUrl(address, document.baseURI) : undefined;
  } catch {
    return undefined;
  }
}

/** What to load in a script's place, if it comes through the command, and so may have changed. */
function addressesFor(address: unknown, { origin, mirrors }: Settings): string[] | undefined {
  const url = resolve(address);
  if (!url?.protocol.startsWith('http')) return undefined;
  if (url.origin === origin) return [String(address)];
  const local = mirrored(url, mirrors, origin);
  return local ? [local] : redirectFromCdn(url, origin);
}

export function redirectLoading(settings: Settings): void {
  redirectWrittenTags(settings);
  redirectElements(settings);
  redirectRequests(settings);
}

function redirectWrittenTags(settings: Settings): void {
  function redirect(tag: string): string {
    const template = Object.assign(document.createElement('template'), { innerHTML: tag });
    const script = template.content.firstElementChild;
    const address = script?.getAttribute('src');
    const addresses = addressesFor(address, settings);
    if (!script || !addresses || (addresses[0] === address && !script.hasAttribute('integrity'))) return tag;
    script.removeAttribute('integrity');
    script.setAttribute('nonce', settings.nonce);
    const elements = addresses.map((each) => (script.setAttribute('src', each), script.outerHTML));
    // The app's own end tag follows.
    return elements.join('').slice(0, -END_TAG.length);
  }

  for (const method of ['write', 'writeln'] as const) {
    const write = Document.prototype[method];
    Document.prototype[method] = function (...texts: string[]): void {
      // Trusted Types would refuse a plain string in place of one of theirs.
      const isPlain = texts.every((text) => typeof text === 'string');
      write.apply(this, isPlain ? [texts.join('').replace(SCRIPT_TAG, redirect)] : texts);
    };
  }
}

/** A script's `src` and `integrity` may be set in either order, so it is looked at again after each. */
function redirectElements(settings: Settings): void {
  const { setAttribute } = Element.prototype;
  const { prototype } = HTMLScriptElement;

  function localSource(script: HTMLScriptElement, address: unknown): unknown {
    const [local, ...more] = addressesFor(address, settings) ?? [];
    // One element cannot load several parts in order.
    if (!local || more.length) return address;
    if (local !== address) script.nonce = settings.nonce;
    return local;
  }

  function dropCheck(script: HTMLScriptElement): void {
    if (!script.integrity || resolve(script.src)?.origin !== settings.origin) return;
    script.removeAttribute('integrity');
    script.nonce = settings.nonce;
  }

  function set(script: HTMLScriptElement, name: string, value: unknown, write: (value: string) => void): void {
    write((name === 'src' ? localSource(script, value) : value) as string);
    if (name === 'src' || name === 'integrity') dropCheck(script);
  }

  for (const name of ['src', 'integrity']) {
    const native = Object.getOwnPropertyDescriptor(prototype, name);
    Object.defineProperty(prototype, name, {
      set(this: HTMLScriptElement, value: unknown) {
        set(this, name, value, (given) => native?.set?.call(this, given));
      },
    });
  }
  prototype.setAttribute = function (name: string, value: string): void {
    set(this, String(name).toLowerCase(), value, (given) => setAttribute.call(this, name, given));
  };
}

/** For loaders that fetch a script's text, and for links to the site that come in its data. */
function redirectRequests({ origin, mirrors }: Settings): void {
  function redirect<Address>(address: Address): Address | string {
    const url = resolve(address);
    if (!url?.protocol.startsWith('http') || url.origin === origin) return address;
    const isScript = url.pathname.endsWith('.js');
    // Any address might look like one of AngularJS's, so only a script with a version counts.
    const isRelease = isScript && versionNamedBy(url.host + url.pathname);
    const fromCdn = isRelease ? redirectFromCdn(url, origin) : undefined;
    const local = mirrored(url, isScript ? mirrors : mirrors.filter(isSiteMirror), origin);
    return local ?? (fromCdn?.length === 1 ? fromCdn[0] : address);
  }

  const { open } = XMLHttpRequest.prototype;
  XMLHttpRequest.prototype.open = function (method: string, address: string | URL, ...rest: unknown[]): void {
    Reflect.apply(open, this, [method, redirect(address), ...rest]);
  };
  const request = fetch.bind(window);
  window.fetch = (address, options) => request(redirect(address), options);
}
