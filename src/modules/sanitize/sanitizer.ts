import { checkLimits, type Limits } from './limits/check.ts';
import type { Parse } from './parse.ts';
import { createTreeReader, type TreeReader } from './read.ts';
import { writeAllowed, writeText, type Rules } from './write.ts';

/** Without a tag, an entity or a null character, the parser would hand the text back as it is. */
const needsParsing = (html: string): boolean => html.includes('<') || html.includes('&') || html.includes('\0');

/** Makes `$sanitize`, which returns HTML with only the allowed elements, attributes and URLs left in it. */
export function createSanitizer(rules: Rules, limits: Limits, parse: Parse): (html: unknown) => string {
  let read: TreeReader | undefined;

  return function $sanitize(given) {
    const html = '' + (given ?? '');
    checkLimits(html, limits);
    if (!needsParsing(html)) return writeText(html);
    const body = parse(html);
    return writeAllowed(body, (read ??= createTreeReader(body)), rules);
  };
}
