/** The core's `$$sanitizeUri`: puts `unsafe:` before a URL that the app's list does not allow. */
export type SanitizeUri = (uri: string, isMedia: boolean) => string;

/** The core's `$$sinks`: its one table of which attribute can load or run something. AngularJS's own core has none. */
export interface Sinks {
  attribute(tag: string, name: string, animated: string | null): string | undefined;
  cleanSrcset(text: string): string;
}

export type AttributeCheck = (element: Element, tag: string, name: string, value: string) => boolean;

/** Unlike a template's, untrusted markup's attributes of these names are checked on any element. */
const LINK_ATTRIBUTES = ['href', 'xlink:href', 'src', 'cite', 'longdesc', 'xml:base'];

const ANIMATION_VALUES = ['from', 'to', 'by', 'values'];

/** On the HTML stand-in of an SVG element, `getAttribute` would miss a name with a capital. */
const animatedName = (element: Element): string | null =>
  [...element.attributes].find(({ name }) => name.toLowerCase() === 'attributename')?.value ?? null;

/** Tells whether an allowed attribute's value is safe to keep. Names are in lower case. */
export function createAttributeCheck(sanitizeUri: SanitizeUri, sinks: Sinks | undefined): AttributeCheck {
  const isSafe = (url: string, isMedia: boolean): boolean => !sanitizeUri(url, isMedia).startsWith('unsafe:');
  // The core cuts `a,b` in two. Here the text is kept as written, which the browser reads as one address.
  const isSafeSrcset = (text: string): boolean =>
    !/(?:^|,)unsafe:/.test(sinks!.cleanSrcset(text)) &&
    (/\s/.test(text.trim()) || isSafe(text.replace(/^[\s,]+/, ''), true));

  return (element, tag, name, value) => {
    const sink = sinks?.attribute(tag, name, ANIMATION_VALUES.includes(name) ? animatedName(element) : null);
    if (sink === 'html') return false;
    if (sink === 'srcset') return isSafeSrcset(value);
    if (sink === 'urlWords') return value.split(/[\t\n\f\r ]+/).every((url) => !url || isSafe(url, false));
    if (sink === 'urlList') return value.split(';').every((url) => isSafe(url, false));
    if (sink === 'mediaUrl' || name === 'background' || (name === 'src' && ['img', 'input'].includes(tag)))
      return isSafe(value, true);
    return !(sink || LINK_ATTRIBUTES.includes(name)) || isSafe(value, false);
  };
}
