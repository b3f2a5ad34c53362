import { appClasses, classOf, without } from '../class-names.ts';
import { STATE_ATTRIBUTE, styleOf } from '../nodes.ts';
import type { AnchorPair, AnimateCss, Animator, Runner, RunnerClass, Styles } from '../types.ts';

/** Hides both real anchors while their stand-in flies. The core's stylesheet defines it, and `ng-anchor`. */
const HIDDEN = 'ng-animate-shim';

/** A copy of the outgoing anchor that plays `ng-anchor-out` in place, then `ng-anchor-in` on its way to the other. */
export class AnchorFlight {
  private readonly clone: JQLite;
  private readonly first: Animator | undefined;
  private arriving = false;
  private current?: Runner;
  private landed = false;

  constructor(
    private readonly pair: AnchorPair,
    private readonly origin: DOMRect,
    container: Element,
    private readonly tools: { animateCss: AnimateCss; Runner: RunnerClass },
  ) {
    const copy = pair.out[0].cloneNode(true) as Element;
    if (copy.hasAttribute(STATE_ATTRIBUTE)) {
      // The anchor is itself leaving, and the hold on its transitions has been copied.
      copy.removeAttribute(STATE_ATTRIBUTE);
      styleOf(copy).removeProperty('transition-delay');
    }
    this.clone = angular.element(copy).addClass('ng-anchor');
    pair.out.addClass(HIDDEN);
    pair.in.addClass(HIDDEN);
    container.append(copy);

    this.first = this.prepareDeparture() ?? this.prepareArrival();
    if (!this.first) this.land();
  }

  get willAnimate(): boolean {
    return Boolean(this.first);
  }

  start(): Runner {
    const stop = (): void => {
      this.arriving = true;
      this.current?.end();
      this.land();
    };
    const runner = new this.tools.Runner({ end: stop, cancel: stop });
    const fly = (leg: Animator | undefined): void => {
      this.current = leg?.start();
      if (this.current) return this.current.done(() => fly(this.arriving ? undefined : this.prepareArrival()));
      this.land();
      runner.complete(true);
    };
    fly(this.first);
    return runner;
  }

  private prepareDeparture(): Animator | undefined {
    const out = this.pair.out[0];
    const from = this.stylesFor(out.isConnected ? out.getBoundingClientRect() : this.origin);
    const animator = this.tools.animateCss(this.clone, { addClass: 'ng-anchor-out', delay: true, from });
    return animator.$$willAnimate ? animator : undefined;
  }

  private prepareArrival(): Animator | undefined {
    this.arriving = true;
    const before = appClasses(classOf(this.clone[0]));
    const after = appClasses(classOf(this.pair.in[0]));
    const animator = this.tools.animateCss(this.clone, {
      addClass: ['ng-anchor-in', ...without(after, before)].join(' '),
      removeClass: ['ng-anchor-out', ...without(before, after)].join(' '),
      delay: true,
      to: this.stylesFor(this.pair.in[0].getBoundingClientRect()),
    });
    return animator.$$willAnimate ? animator : undefined;
  }

  private stylesFor({ width, height, top, left }: DOMRect): Styles {
    const view = this.clone[0].ownerDocument.defaultView;
    const scrolls = view && view.getComputedStyle(this.clone[0]).position !== 'fixed';
    const pixels = (length: number): string => `${Math.floor(length)}px`;
    return {
      width: pixels(width),
      height: pixels(height),
      top: pixels(scrolls ? top + view.scrollY : top),
      left: pixels(scrolls ? left + view.scrollX : left),
    };
  }

  private land(): void {
    if (this.landed) return;
    this.landed = true;
    this.clone.remove();
    this.pair.out.removeClass(HIDDEN);
    this.pair.in.removeClass(HIDDEN);
  }
}
