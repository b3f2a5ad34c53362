import { toList } from '../util/collections.ts';
import { codedError } from '../util/errors.ts';
import { toJson } from '../util/json.ts';
import { isObject, isString, tagOf } from '../util/kinds.ts';
import type { HeaderGetter, Transform } from './types.ts';

export const JSON_TYPE = 'application/json;charset=utf-8';

export const isSuccess = (status: number): boolean => status >= 200 && status < 300;

/** Whether the body cannot be JSON, so that the default type would be false. The browser then sets the right one. */
export const hasOwnType = (body: unknown): boolean =>
  ['FormData', 'URLSearchParams', 'ArrayBuffer', 'DataView', 'Document', 'HTMLDocument', 'XMLDocument'].includes(
    tagOf(body),
  );

export const serializeJsonRequest: Transform = (data, headers) => {
  if (!isObject(data) || hasOwnType(data) || ['File', 'Blob'].includes(tagOf(data))) return data;
  // As JSON, a typed array is an object of its numbers, which a server that is told to expect JSON may well read.
  const isBytes = ArrayBuffer.isView(data) && !/json/i.test(String(headers?.('Content-Type')));
  return isBytes ? data : toJson(data);
};

/** `{{` starts a template, not an object. */
const looksLikeJson = (text: string): boolean =>
  (text[0] === '[' && text.endsWith(']')) || (text[0] === '{' && text[1] !== '{' && text.endsWith('}'));

export const parseJsonResponse: Transform = (data, headers, status) => {
  if (!isString(data)) return data;
  // Servers put this prefix before JSON to keep other sites from loading it as a script.
  const text = data.replace(/^\uFEFF?\)]}',?\r?\n/, '').trim();
  const isDeclared = (headers('Content-Type') as string | null)?.startsWith('application/json');
  if (!text || !(isDeclared || looksLikeJson(text))) return data;
  try {
    return JSON.parse(text);
  } catch (error) {
    // A gateway's error page often keeps the type. Its status matters more than its text.
    if (!isDeclared || (status && !isSuccess(status))) return data;
    throw codedError(
      '$http:baddata',
      `The reply is not the JSON that it claims to be (${(error as Error).message}): ${data}`,
      DEV && "Correct the server's reply or its Content-Type, or give this request its own transformResponse.",
    );
  }
};

export function transform(
  data: unknown,
  headers: HeaderGetter,
  status: number | undefined,
  steps?: Transform | Transform[],
): unknown {
  return toList(steps || []).reduce((value, step) => step(value, headers, status), data);
}
