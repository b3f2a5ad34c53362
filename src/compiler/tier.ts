// The one place that decides, from a finished plan, how much work linking a node takes.
import { markOf } from './link-marks.ts';
import { NodePlan, type LinkStep, type LinkTier } from './plan.ts';

function tierOfStep({ link, use: { definition, range } }: LinkStep): LinkTier {
  const tier = markOf(link)?.tier ?? 'full';
  return tier === 'bare' && (range || definition.require) ? 'light' : tier;
}

export function tierOf({ directives, children, defer, legacyTransclude }: NodePlan): LinkTier {
  if (defer) return 'full';
  if (directives) {
    const { preLinks, postLinks, controllers, template, isolate, hasChildScope, transclusion } = directives;
    const tiers = preLinks.concat(postLinks).map(tierOfStep);
    if (controllers.length || template || isolate || hasChildScope || tiers.includes('full')) return 'full';
    if (transclusion || preLinks.length || tiers.includes('light')) return 'light';
  }
  if (!children?.some(({ tier }) => tier !== 'passive')) return 'passive';
  // Its descendants may ask for the transclusion that was passed to `$compile`.
  return directives && legacyTransclude ? 'light' : 'bare';
}
