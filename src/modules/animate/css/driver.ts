import type { IDocumentService } from 'angular';
import { combineRunners } from '../runners.ts';
import type { AnimateCss, Animator, Driver, RunnerClass, SingleDetails, Sniffer, Startable } from '../types.ts';
import { AnchorFlight } from './anchor.ts';

/** `$$animateCssDriver` */
export function createCssDriver(
  animateCss: AnimateCss,
  Runner: RunnerClass,
  page: { sniffer: Sniffer; rootElement: JQLite; document: IDocumentService },
): Driver {
  if (!page.sniffer.transitions && !page.sniffer.animations) return angular.noop as Driver;

  const prepare = ({ element, event, structural, options = {} }: SingleDetails): Animator | undefined => {
    if (structural) Object.assign(options, { event, structural, applyClassesEarly: true });
    // A leaving element goes in the same step as its classes, or it would flash back into view.
    if (structural && event === 'leave') options.onDone = options.domOperation;
    const animator = animateCss(element, options);
    return animator.$$willAnimate ? animator : undefined;
  };

  const anchorContainer = (): Element => {
    const { body } = page.document[0];
    const root = page.rootElement[0];
    return root.contains(body) ? body : root;
  };

  return (details) => {
    if (!('from' in details)) return prepare(details);
    const { anchors = [] } = details;
    // Measured first: a leaving element with no animation of its own is gone after the next line.
    const origins = anchors.map((pair) => pair.out[0].getBoundingClientRect());
    const parts: Startable[] = [prepare(details.from), prepare(details.to)].filter((animator) => !!animator);
    anchors.forEach((pair, index) => {
      const flight = new AnchorFlight(pair, origins[index], anchorContainer(), { animateCss, Runner });
      if (flight.willAnimate) parts.push(flight);
    });
    if (!parts.length) return undefined;
    return {
      start() {
        const runners = parts.map((part) => part.start());
        return combineRunners(Runner, runners, 'end');
      },
    };
  };
}
