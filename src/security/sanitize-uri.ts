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
    const absolute = absoluteUrl(uri && uri.trim());
    const allowed = isMedia ? lists.imgSrcSanitizationTrustedUrlList : lists.aHrefSanitizationTrustedUrlList;
    return matches(allowed, absolute) ? uri : `unsafe:${absolute}`;
  };
  return withAccessors(lists, { $get: () => sanitizeUri });
}
