import type { Internals } from '../../hooks.ts';
import { sanitizeError } from './errors.ts';

export type Parse = (html: string) => HTMLElement;

/** Makes a function that parses HTML as the content of a `<body>` where nothing runs and nothing loads. */
export function createParser(core: Internals | undefined): Parse {
  // TrustedHTML is typed as a string, because the DOM's types know no other argument for its sinks.
  const { trustedTypes } = window as { trustedTypes?: { emptyHTML: string } };
  const inert = new window.DOMParser().parseFromString(trustedTypes?.emptyHTML ?? '', 'text/html');

  function parse(html: string): HTMLElement {
    // Left detached, so that named elements cannot shadow the document's members.
    const body = inert.createElement('body');
    try {
      if (core) core.parseInert(body, html);
      else body.innerHTML = html;
    } catch (error) {
      const message = DEV ? "The page refused to parse HTML: {0}. Allow the Trusted Types policy 'gradian'." : '{0}';
      throw sanitizeError('noinert', message, String(error));
    }
    return body;
  }

  let takesNoscriptForText: boolean | undefined;

  /** Firefox takes the content of `<noscript>` for text in any fragment. Feeds and articles keep their images there. */
  function parseNoscripts(body: HTMLElement): void {
    takesNoscriptForText ??= !parse('<noscript><b>').querySelector('b');
    if (!takesNoscriptForText) return;
    for (const noscript of body.querySelectorAll('noscript')) {
      if (noscript.namespaceURI !== body.namespaceURI) continue;
      const content = parse(noscript.textContent);
      noscript.replaceChildren();
      while (content.firstChild) noscript.append(content.firstChild);
    }
  }

  return (html) => {
    const body = parse(html);
    if (/<noscript/i.test(html)) parseNoscripts(body);
    return body;
  };
}
