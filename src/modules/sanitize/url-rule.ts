const URL_ATTRIBUTES = new Set(['href', 'xlink:href', 'src', 'cite', 'longdesc', 'xml:base', 'formaction']);
const SOURCE_ATTRIBUTES = new Set(['href', 'xlink:href', 'src']);
const MEDIA_ELEMENTS = new Set(['img', 'image', 'feimage', 'audio', 'video', 'source', 'track', 'input']);

/** Says whether the link list or the media list judges an attribute, if it holds a URL. Takes lower-case names. */
export function urlRule(tag: string, attribute: string): 'url' | 'mediaUrl' | undefined {
  if (attribute === 'background' || attribute === 'poster') return 'mediaUrl';
  if (MEDIA_ELEMENTS.has(tag) && SOURCE_ATTRIBUTES.has(attribute)) return 'mediaUrl';
  if ((tag === 'form' && attribute === 'action') || (tag === 'object' && attribute === 'data')) return 'url';
  return URL_ATTRIBUTES.has(attribute) ? 'url' : undefined;
}
