import type { Internals } from '../../hooks.ts';

/** The core's `$$sanitizeUri`: puts `unsafe:` before a URL that the app's list does not allow. */
export type SanitizeUri = (uri: string, isMedia: boolean) => string;

export type AttributeCheck = (element: Element, tag: string, name: string, value: string) => boolean;

/** Unlike a template's, untrusted markup's attributes of these names are checked on any element. */
const LINK_ATTRIBUTES = ['href', 'xlink:href', 'src', 'cite', 'longdesc', 'xml:base'];

const ANIMATION_VALUES = ['from', 'to', 'by', 'values'];

/** A form animates nothing, and its fields can hide its methods. */
const animatedName = (element: Element, tag: string): string | null =>
  tag === 'form' ? null : element.getAttribute('attributeName');

/** Tells whether an allowed attribute's value is safe to keep. Names are in lower case. */
export function createAttributeCheck(sanitizeUri: SanitizeUri, core: Internals | undefined): AttributeCheck {
  const isSafe = (url: string, isMedia: boolean): boolean => !sanitizeUri(url, isMedia).startsWith('unsafe:');
  // The core cuts `a,b` in two. Here the text is kept as written, which the browser reads as one address.
  const isSafeSrcset = (text: string): boolean =>
    !/(?:^|,)unsafe:/.test(core!.cleanSrcset(text)) &&
    (/\s/.test(text.trim()) || isSafe(text.replace(/^[\s,]+/, ''), true));

  return (element, tag, name, value) => {
    const sink = core?.attributeSink(tag, name, ANIMATION_VALUES.includes(name) ? animatedName(element, tag) : null);
    if (sink === 'html') return false;
    if (sink === 'srcset') return isSafeSrcset(value);
    if (sink === 'urlWords') return value.split(/[\t\n\f\r ]+/).every((url) => !url || isSafe(url, false));
    if (sink === 'urlList') return value.split(';').every((url) => isSafe(url, false));
    if (sink === 'mediaUrl' || name === 'background' || (name === 'src' && ['img', 'input'].includes(tag)))
      return isSafe(value, true);
    return !(sink || LINK_ATTRIBUTES.includes(name)) || isSafe(value, false);
  };
}
