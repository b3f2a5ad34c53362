import { toList } from '../util/collections.ts';
import { codedError } from '../util/errors.ts';
import { toJson } from '../util/json.ts';
import { isObject, isString, tagOf } from '../util/kinds.ts';
import type { HeaderGetter, Transform } from './types.ts';

export const serializeJsonRequest: Transform = (data) =>
  isObject(data) && !['File', 'Blob', 'FormData'].includes(tagOf(data)) ? toJson(data) : data;

/** `{{` starts a template, not an object. */
const looksLikeJson = (text: string): boolean =>
  (text[0] === '[' && text.endsWith(']')) || (text[0] === '{' && text[1] !== '{' && text.endsWith('}'));

export const parseJsonResponse: Transform = (data, headers) => {
  if (!isString(data)) return data;
  // Servers put this prefix before JSON to keep other sites from loading it as a script.
  const text = data.replace(/^\uFEFF?\)]}',?\r?\n/, '').trim();
  const isDeclared = (headers('Content-Type') as string | null)?.startsWith('application/json');
  if (!text || !(isDeclared || looksLikeJson(text))) return data;
  try {
    return JSON.parse(text);
  } catch (error) {
    if (!isDeclared) return data;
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
