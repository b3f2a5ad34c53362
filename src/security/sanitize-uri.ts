import { absoluteUrl } from '../dom/url.ts';
import { withAccessors } from '../util/settings.ts';
import { matches } from '../util/text.ts';

export type SanitizeUri = (uri: string, isMedia?: boolean) => string;

const LINKS = /^\s*(https?|s?ftp|mailto|tel|file):/;
const MEDIA = /^\s*((https?|ftp|file|blob):|data:image\/)/;

/** `$$sanitizeUri` disarms an address whose scheme is not on its list, by prefixing `unsafe:`. */
export function sanitizeUriProvider() {
  const lists = {
    aHrefSanitizationTrustedUrlList: LINKS,
    imgSrcSanitizationTrustedUrlList: MEDIA,
  };
  const sanitizeUri: SanitizeUri = (uri, isMedia) => {
    const allowed = isMedia ? lists.imgSrcSanitizationTrustedUrlList : lists.aHrefSanitizationTrustedUrlList;
    if ((allowed === LINKS || allowed === MEDIA) && /^https?:\/\//.test(uri)) return uri;
    // `trim` takes off more kinds of space than a browser does, and both readings must be allowed.
    const readings = (!uri || uri.trim() === uri ? [uri] : [uri.trim(), uri]).map(absoluteUrl);
    const refused = readings.find((absolute) => !matches(allowed, absolute));
    return refused === undefined ? uri : `unsafe:${refused}`;
  };
  return withAccessors(lists, { $get: () => sanitizeUri });
}
