import { appClasses } from '../class-names.ts';
import { toArray } from '../nodes.ts';
import type { AnchorPair } from '../types.ts';
import type { Playback } from './playback.ts';

const REFERENCE = 'ng-animate-ref';

/** What the drivers are given as a unit: one element, or a leaving and an arriving one with shared anchors. */
export type Act =
  | { members: [Playback]; anchors?: undefined }
  | { members: [from: Playback, to: Playback]; anchors: AnchorPair[]; classes: string };

function anchorsOf({ node }: Playback): [reference: string, anchor: Element][] {
  const anchors = node.hasAttribute(REFERENCE) ? [node] : toArray(node.querySelectorAll(`[${REFERENCE}]`));
  return anchors.flatMap((anchor) => {
    const reference = anchor.getAttribute(REFERENCE);
    return reference ? [[reference, anchor]] : [];
  });
}

/** Maps both members of each anchored pair to their act. An element joins one pair at most. */
function findPairs(playbacks: Playback[]): Map<Playback, Act> {
  const pairs = new Map<Playback, Act>();
  const leaving = playbacks.filter(({ event }) => event === 'leave');
  if (!leaving.length) return pairs;

  const destinations = new Map<string, { to: Playback; anchor: Element }>();
  for (const to of playbacks) {
    if (!to.structural || to.event === 'leave') continue;
    for (const [reference, anchor] of anchorsOf(to)) destinations.set(reference, { to, anchor });
  }
  if (!destinations.size) return pairs;

  for (const from of leaving) {
    for (const [reference, origin] of anchorsOf(from)) {
      const destination = destinations.get(reference);
      if (!destination) continue;
      const { to, anchor } = destination;
      if (!pairs.has(from) && !pairs.has(to)) {
        const arriving = appClasses(to.classes);
        const shared = appClasses(from.classes).filter((name) => arriving.includes(name));
        if (!shared.length) continue;
        const act: Act = { members: [from, to], anchors: [], classes: shared.join(' ') };
        pairs.set(from, act).set(to, act);
      }
      const act = pairs.get(from);
      if (act === pairs.get(to)) act?.anchors?.push({ out: angular.element(origin), in: angular.element(anchor) });
    }
  }
  return pairs;
}

/** Sorts a digest's animations by how many of their ancestors animate too. */
export function groupByDepth(playbacks: Playback[]): Act[][] {
  const animating = new Set<Node>(playbacks.map(({ node }) => node));
  const depths = new Map<Node, number>();
  const depthOf = ({ node: { parentNode } }: Playback): number => {
    if (!parentNode) return 0;
    let depth = depths.get(parentNode);
    if (depth === undefined) {
      depth = 0;
      for (let at: Node | null = parentNode; at; at = at.parentNode) if (animating.has(at)) depth++;
      depths.set(parentNode, depth);
    }
    return depth;
  };

  const pairs = findPairs(playbacks);
  const acts = new Set(playbacks.map((playback): Act => pairs.get(playback) ?? { members: [playback] }));
  const levels: Act[][] = [];
  acts.forEach((act) => (levels[Math.max(...act.members.map(depthOf))] ??= []).push(act));
  return levels.filter(Boolean);
}
