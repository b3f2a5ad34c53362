import { isNativeTrustedHtml } from '../dom/trusted-types.ts';
import { resolveUrl } from '../dom/url.ts';
import type { Injector } from '../injector/types.ts';
import { codedError, describe } from '../util/errors.ts';
import { exposeMethods } from '../util/functions.ts';
import { isFunction, isString } from '../util/kinds.ts';
import { CONTEXTS, type Context } from './contexts.ts';
import type { SanitizeUri } from './sanitize-uri.ts';
import { matchesUrl, toUrlMatcher, type UrlMatcher } from './url-matchers.ts';

export interface SceDelegate {
  trustAs(context: string, value: unknown): unknown;
  getTrusted(context: string, value: unknown): unknown;
  valueOf(value: unknown): unknown;
}

/** From the least power to the most. Trust for one of these also covers those before it. */
const URL_CONTEXTS: string[] = [CONTEXTS.MEDIA_URL, CONTEXTS.URL, CONTEXTS.RESOURCE_URL];

/** Both parts are ordinary properties, so that the copy which a deep watch makes is trusted too. */
export class TrustedValue {
  readonly $$context: string;
  readonly $$unwrapTrustedValue: () => string;

  constructor(context: string, text: string) {
    this.$$context = context;
    this.$$unwrapTrustedValue = () => text;
  }

  valueOf(): string {
    return this.$$unwrapTrustedValue();
  }

  toString(): string {
    return this.$$unwrapTrustedValue();
  }
}

exposeMethods(TrustedValue);

function covers(granted: string, needed: string): boolean {
  return (
    granted === needed ||
    (URL_CONTEXTS.includes(needed) && URL_CONTEXTS.indexOf(granted) > URL_CONTEXTS.indexOf(needed))
  );
}

const isBlank = (value: unknown): boolean => value == null || value === '';

function trustAs(context: string, value: unknown): unknown {
  if (!Object.values(CONTEXTS).includes(context as Context)) {
    throw codedError('$sce:icontext', `Unknown context '${context}'`, DEV && 'Use a constant such as $sce.HTML.');
  }
  if (isBlank(value) || (context === CONTEXTS.HTML && isNativeTrustedHtml(value))) return value;
  if (!isString(value)) {
    throw codedError('$sce:itype', `Only a string can be trusted as ${context}, not ${describe(value)}`);
  }
  return new TrustedValue(context, value);
}

export function sceDelegateProvider() {
  const lists: Record<'trusted' | 'banned', UrlMatcher[]> = { trusted: ['self'], banned: [] };
  const accessor =
    (name: keyof typeof lists) =>
    (...given: [entries?: unknown[]]): UrlMatcher[] =>
      given.length ? (lists[name] = (given[0] ?? []).map(toUrlMatcher)) : lists[name];

  function checkResource(address: unknown): unknown {
    const url = resolveUrl(address);
    const isOn = (list: UrlMatcher[]): boolean => list.some((matcher) => matchesUrl(matcher, url));
    if (isOn(lists.trusted) && !isOn(lists.banned)) return address;
    throw codedError(
      '$sce:insecurl',
      `Not a trusted resource URL: ${String(address)}`,
      DEV &&
        'If you control it, add it to $sceDelegateProvider.trustedResourceUrlList, or use $sce.trustAsResourceUrl.',
    );
  }

  function create(injector: Injector, sanitizeUri: SanitizeUri): SceDelegate {
    const sanitizeHtml = injector.has('$sanitize') ? injector.get<(html: unknown) => string>('$sanitize') : undefined;
    return {
      trustAs,
      valueOf: (value) => (value instanceof TrustedValue || isNativeTrustedHtml(value) ? String(value) : value),
      getTrusted(context, value) {
        if (isBlank(value)) return value;
        if (value instanceof TrustedValue && covers(value.$$context, context)) return value.$$unwrapTrustedValue();
        if (context === CONTEXTS.HTML && isNativeTrustedHtml(value)) return String(value);
        const { $$unwrapTrustedValue: unwrap } = value as Partial<TrustedValue>;
        const plain = isFunction(unwrap) ? unwrap.call(value) : value;
        if (context === CONTEXTS.RESOURCE_URL) return checkResource(plain);
        if (URL_CONTEXTS.includes(context)) return sanitizeUri(String(plain), context === CONTEXTS.MEDIA_URL);
        if (context === CONTEXTS.HTML && sanitizeHtml) return sanitizeHtml(plain);
        throw codedError(
          '$sce:unsafe',
          `An untrusted value was used as ${context}`,
          DEV && 'For HTML, load ngSanitize. For a value that you control, use $sce.trustAs.',
        );
      },
    };
  }

  const provider = {
    SCE_CONTEXTS: CONTEXTS,
    trustedResourceUrlList: accessor('trusted'),
    bannedResourceUrlList: accessor('banned'),
    $get: ['$injector', '$$sanitizeUri', create],
  };
  return Object.assign(provider, {
    resourceUrlWhitelist: provider.trustedResourceUrlList,
    resourceUrlBlacklist: provider.bannedResourceUrlList,
  });
}
