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

/** Tells whether an allowed attribute's value is safe to keep. Names are in lower case. */
export function createAttributeCheck(sanitizeUri: SanitizeUri, sinks: Sinks | undefined): AttributeCheck {
  const isSafe = (url: string, isMedia: boolean): boolean => !sanitizeUri(url, isMedia).startsWith('unsafe:');

  return (element, tag, name, value) => {
    const sink = sinks?.attribute(tag, name, element.getAttribute('attributeName'));
    if (sink === 'html') return false;
    if (sink === 'srcset') return !/(?:^|,)unsafe:/.test(sinks!.cleanSrcset(value));
    if (sink === 'urlList') return value.split(';').every((url) => isSafe(url, false));
    if (sink === 'mediaUrl' || name === 'background' || (name === 'src' && ['img', 'input'].includes(tag)))
      return isSafe(value, true);
    return !(sink || LINK_ATTRIBUTES.includes(name)) || isSafe(value, false);
  };
}
