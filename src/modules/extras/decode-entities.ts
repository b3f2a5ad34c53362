import type { Internals } from '../../hooks.ts';

/** Whatever could be an entity. The parser sees nothing else, so it never meets a tag. */
const CANDIDATE = /&#?[a-z\d]+;?/gi;

/** Decodes HTML entities with the browser's own table. */
export function decodeEntitiesFilter(internals: Internals): (text: unknown) => unknown {
  const holder = angular.element(document.createElement('div'));
  function decode(candidate: string): string {
    // Without a tag, jQuery 4 takes an entity that has no semicolon for text.
    internals.setTemplate(holder, `<i>${candidate}</i>`);
    return holder.text();
  }
  return (text) => (typeof text === 'string' ? text.replace(CANDIDATE, decode) : text);
}
