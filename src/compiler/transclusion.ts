import { tagNameOf } from '../dom/attributes.ts';
import { startTagOf } from '../dom/html.ts';
import { release } from '../dom/library-data.ts';
import type { Elements } from '../dom/types.ts';
import { nodeOf, type Scope } from '../scope/types.ts';
import { createDictionary, toArray } from '../util/collections.ts';
import { codedError } from '../util/errors.ts';
import { isObject, isScope } from '../util/kinds.ts';
import type { Dictionary } from '../util/types.ts';
import { normalize } from './names.ts';
import type { AttachClone, BoundTransclude, Controllers, Directive, TemplateLink, Transclude } from './types.ts';

/** Takes an element's content out, and compiles it into its slots and the rest. */
export function extractContent(
  element: Element,
  { name, transclude }: Directive,
  compile: (nodes: Node[]) => TemplateLink,
): TemplateLink {
  release(element, false);
  const declared = isObject(transclude) ? Object.entries(transclude as Dictionary<string>) : [];
  const slotOfTag = new Map(declared.map(([slot, selector]) => [selector.replace(/^\?/, ''), slot]));
  const filled = new Map<string | undefined, Node>();
  // Each part keeps a parent, a bare copy of the element, so that its nodes stay siblings.
  for (const child of toArray(element.childNodes)) {
    const slot = slotOfTag.get(normalize(tagNameOf(child)));
    if (!filled.has(slot)) filled.set(slot, element.cloneNode(false));
    filled.get(slot)!.appendChild(child);
  }

  const contentOf = (slot?: string): Node[] => toArray(filled.get(slot)?.childNodes ?? []);
  const slots = createDictionary<TemplateLink | null>();
  for (const [slot, selector] of declared) {
    if (!filled.has(slot) && selector[0] !== '?') {
      throw codedError(
        '$compile:reqslot',
        `Nothing fills the slot '${slot}' of '${name}'`,
        DEV && `Add its element, or make it optional: '?${selector}'.`,
      );
    }
    slots[slot] = filled.has(slot) ? compile(contentOf(slot)) : null;
  }
  return Object.assign(compile(contentOf()), declared.length ? { $$slots: slots } : {});
}

const NO_SLOTS = Object.freeze(createDictionary<null>());

/** Ties transcluded content to the scope that it was written in, and to the transclusion in force there. */
export function bindTransclusion(link: TemplateLink, origin: Scope, outer?: BoundTransclude): BoundTransclude {
  const bound: BoundTransclude = (given, attach, transcludeControllers, futureParentElement, container) => {
    // The scope inherits from where the content was written, and dies with the place that shows it.
    const scope = given ?? origin.$new(false, container);
    if (!given) nodeOf(scope).isTranscluded = true;
    return link(scope, attach, { parentBoundTranscludeFn: outer, transcludeControllers, futureParentElement });
  };
  bound.$$slots = link.$$slots ? createDictionary() : NO_SLOTS;
  if (link.$$slots)
    for (const name of Object.keys(link.$$slots))
      bound.$$slots[name] = link.$$slots[name] && bindTransclusion(link.$$slots[name], origin, outer);
  return bound;
}

export interface TransclusionSite {
  element: Elements;
  /** The scope of the element's content. */
  container: Scope;
  /** Set when the element itself was transcluded: a comment cannot hold controllers, so each clone does. */
  controllers?: Controllers;
}

/** The `$transclude` that one element's directives receive. */
export function createTransclude(
  bound: BoundTransclude,
  { element, container, controllers }: TransclusionSite,
): Transclude {
  function $transclude(...given: unknown[]): Elements {
    const offset = isScope(given[0]) ? 1 : 0;
    const slot = given[offset + 2] as string | undefined;
    const content = slot ? bound.$$slots?.[slot] : bound;
    if (content === undefined) {
      throw codedError(
        '$compile:noslot',
        `No slot named '${slot}' for ${startTagOf(element)}`,
        DEV && 'Declare it in the transclude option of the directive whose template this is.',
      );
    }
    const futureParent = given[offset + 1] || (controllers ? element[0].parentNode : element);
    return content?.(
      offset ? (given[0] as Scope) : undefined,
      given[offset] as AttachClone,
      controllers,
      futureParent,
      container,
    ) as Elements;
  }
  $transclude.$$boundTransclude = bound;
  $transclude.isSlotFilled = (slot: string): boolean => Boolean(bound.$$slots?.[slot]);
  return $transclude;
}
