import { absoluteUrl } from '../dom/url.ts';
import { withAccessors } from '../util/settings.ts';
import { matches } from '../util/text.ts';

export type SanitizeUri = (uri: string, isMedia?: boolean) => string;

/** `$$sanitizeUri` disarms an address whose scheme is not on its list, by prefixing `unsafe:`. */
export function sanitizeUriProvider() {
  const lists = {
    aHrefSanitizationTrustedUrlList: /^\s*(https?|s?ftp|mailto|tel|file):/,
    imgSrcSanitizationTrustedUrlList: /^\s*((https?|ftp|file|blob):|data:image\/)/,
  };
  const sanitizeUri: SanitizeUri = (uri, isMedia) => {
    const allowed = isMedia ? lists.imgSrcSanitizationTrustedUrlList : lists.aHrefSanitizationTrustedUrlList;
    // `trim` takes off more kinds of space than a browser does, and both readings must be allowed.
    const readings = [...new Set([uri && uri.trim(), uri])].map(absoluteUrl);
    const refused = readings.find((absolute) => !matches(allowed, absolute));
    return refused === undefined ? uri : `unsafe:${refused}`;
  };
  return withAccessors(lists, { $get: () => sanitizeUri });
}
