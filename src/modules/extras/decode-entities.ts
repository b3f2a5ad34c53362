import type { ISCEService } from 'angular';
import { setMarkup } from './markup.ts';

/** Whatever could be an entity. The parser sees nothing else, so it never meets a tag. */
const CANDIDATE = /&#?[a-z\d]+;?/gi;

/** Decodes HTML entities with the browser's own table. */
export function decodeEntitiesFilter($sce: ISCEService): (text: unknown) => unknown {
  const holder = angular.element(document.createElement('div'));
  const decode = (candidate: string): string => setMarkup(holder, candidate, $sce).text();
  return (text) => (typeof text === 'string' ? text.replace(CANDIDATE, decode) : text);
}
