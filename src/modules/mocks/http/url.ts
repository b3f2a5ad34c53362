export type Params = Record<string, unknown>;

/** The URL without its query and fragment. */
export const pathOf = (url: string): string => url.split(/[?#]/, 1)[0];

function splitAt(text: string, separator: string): [before: string, after?: string] {
  const index = text.indexOf(separator);
  return index < 0 ? [text] : [text.slice(0, index), text.slice(index + 1)];
}

function withSortedQuery(url: string): string {
  const [base, query] = splitAt(url, '?');
  return query === undefined ? base : `${base}?${query.split('&').sort().join('&')}`;
}

/** Equal but for the order of the query's parameters. */
export const isSameUrl = (one: string, other: string): boolean => withSortedQuery(one) === withSortedQuery(other);

function decode(text: string): string | undefined {
  try {
    return decodeURIComponent(text.replace(/\+/g, ' '));
  } catch {
    return undefined;
  }
}

/** As in `$location.search()`, a bare name is `true` and a repeated one gives an array. */
export function queryParams(url: string): Params {
  const [, query = ''] = splitAt(url, '?');
  const found = new Map<string, unknown[]>();
  for (const pair of query.split('&').filter(Boolean)) {
    const [encodedName, value] = splitAt(pair, '=');
    const name = decode(encodedName);
    if (name === undefined) continue;
    if (!found.has(name)) found.set(name, []);
    found.get(name)!.push(value === undefined || decode(value));
  }
  return Object.fromEntries([...found].map(([name, values]) => [name, values.length > 1 ? values : values[0]]));
}
