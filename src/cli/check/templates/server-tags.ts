// Covers what a server replaces before the browser sees it. Lengths stay the same, so places stay true.
import { HOLE } from '../files/excerpt.ts';

const TAGS: Record<string, string> = {
  '<%': '%>',
  '<?': '?>',
  '{%': '%}',
  '{#': '#}',
  '{!!': '!!}',
  '${': '}',
  '#{': '}',
};
const OPENER = /<[%?]|\{[%#]|\{!!|[$#]\{(?!\{)/g;
/** In a script, most of those are its own syntax. */
const OPENER_IN_SCRIPT = /<%|<\?(?:php|=)|\{%/g;

const BRACE_ENGINE_FILE = /\.(?:twig|hbs|handlebars|mustache|j2|jinja2?|njk|liquid|blade\.php)$/i;
/** Signs of Jinja, Django, Liquid, Handlebars or Go, to which `{{ }}` then belongs. */
const BRACE_ENGINE_TAG =
  /\{%-? {0,3}(?:if|for|block|extends|include|load|raw|verbatim|set|with|static|url|macro|csrf_token) |\{\{-? {0,3}(?:[#>/][ a-z]|\.[A-Z]|end ?-?\}\}|(?:define|template) ")|\{\{\{ ?[\w.]{1,99} ?\}\}\}/;

/** AngularJS could not load a script from there, since the browser asks for it first. */
const BRACES_IN_SCRIPT_ADDRESS = /<script [^<>]{0,99}\bsrc=["'][^"'<>]{0,99}\{\{/i;

function cover(text: string, opener: RegExp, closers: Record<string, string>): string {
  const neverClosed = new Set<string>();
  let covered = '';
  for (const { 0: opening, index } of text.matchAll(opener)) {
    if (index < covered.length || neverClosed.has(opening)) continue;
    const closing = text.indexOf(closers[opening], index + opening.length);
    if (closing < 0) neverClosed.add(opening);
    else covered += text.slice(covered.length, index) + HOLE.repeat(closing + closers[opening].length - index);
  }
  return covered + text.slice(covered.length);
}

export function coverServerTags(text: string, path: string): string {
  const ownsBraces = BRACE_ENGINE_FILE.test(path) || BRACE_ENGINE_TAG.test(text) || BRACES_IN_SCRIPT_ADDRESS.test(text);
  return cover(ownsBraces ? cover(text, /\{\{/g, { '{{': '}}' }) : text, OPENER, TAGS);
}

export const coverServerTagsInScript = (text: string): string =>
  cover(text, OPENER_IN_SCRIPT, { ...TAGS, '<?php': '?>', '<?=': '?>' });

/**
 * Whether an expression that cannot be parsed may yet be filled in. Razor's `@name` and Velocity's `$!name` have no
 * closing mark, and so cannot be covered. Build steps replace `@@name`, and ui-grid replaces `CUSTOM_FILTERS`.
 */
export function mayBeFilledIn(expression: string, { path, isPage }: { path: string; isPage: boolean }): boolean {
  const isPlainFile = !isPage && /(?:^|\/)[^./]{1,99}(?:\.(?!scala\.)\w{1,20})?\.(?:html?|[jt]s)$/.test(path);
  return (
    /@@\w|[\w)\]] [A-Z]{2,20}_[A-Z]{2}/.test(expression) || (!isPlainFile && /@[\w({]|\$![a-z{]/i.test(expression))
  );
}
