// Depth is not the only cost. Browsers compare some things with all of their kind that came before.
import type { OpenStack } from './stack.ts';
import type { Tag } from './tags.ts';

/** Comparing two attribute names is this much quicker than a step over an element. */
const NAMES_PER_STEP = 8;

/** Making a copy of a node takes about this many steps. */
const STEPS_PER_COPY = 100;

/** Returns a function that gives the steps which a start tag may cost for that reason. */
export function createCrowdMeter(html: string, stack: OpenStack): (tag: Tag) => number {
  let grouped = 0;
  let inPicture = 0;
  let inSelect = 0;
  let mirrors = 0;

  return ({ name, attributeCount, start, end }) => {
    // Each attribute is checked against the tag's others.
    let steps = (attributeCount * attributeCount) / 2 / NAMES_PER_STEP;

    // Only one of a group of radio buttons is checked, and only one of a group of details is open.
    if (name === 'input' || name === 'details') {
      if (/checked|open/i.test(html.slice(start, end))) steps += grouped++;
    }

    // A picture chooses its image anew from all of its children.
    inPicture = stack.has('picture') ? inPicture + 1 : 0;
    if (name === 'source' || name === 'img') steps += inPicture;

    // Each <selectedcontent> holds a copy of what its select has chosen.
    if (!stack.opaqueCount) inSelect = mirrors = 0;
    const isMirror = name === 'selectedcontent';
    steps += (isMirror ? inSelect : mirrors) * STEPS_PER_COPY;
    if (isMirror) mirrors++;
    else inSelect++;
    return steps;
  };
}
