import { words } from '../class-names.ts';
import { firstElement, isElementNode, isStructural, nodesOf, toArray } from '../nodes.ts';
import { changesClasses, hasStyles } from '../options.ts';
import type { Options, Runner } from '../types.ts';

/** What `$animate.on` listeners learn about an animation. */
export type EventData = Pick<Options, 'addClass' | 'removeClass' | 'from' | 'to'>;

/** One call to `$animate`, together with any that joined it before the digest ended. */
export class AnimationRequest {
  state: 'waiting' | 'running' | 'closed' = 'waiting';
  readonly structural: boolean;
  /** Only the first element of a collection animates. */
  node: Element | undefined;
  element: JQLite;
  /** The parent when the animation began, so that listeners above an element still hear that it has left. */
  parent: Node | null = null;
  /** The changes as they stood at the start, since the options forget those that have been applied. */
  private planned?: EventData;

  constructor(
    private readonly collection: JQLite,
    public event: string,
    readonly options: Options,
    readonly runner: Runner,
  ) {
    this.structural = isStructural(event);
    this.element = collection;
    this.locate();
  }

  /** Finds the element, which the compiler swaps for another when a `templateUrl` arrives. */
  locate(): Element | undefined {
    const { collection } = this;
    const node = firstElement(collection);
    if (node && node !== this.node) {
      this.node = node;
      this.element = collection.length > 1 ? angular.element(node) : collection;
    }
    return this.node;
  }

  get hasWork(): boolean {
    return this.structural || changesClasses(this.options) || hasStyles(this.options.to);
  }

  get data(): EventData {
    const { addClass, removeClass, from, to } = this.options;
    return { addClass, removeClass, from, to };
  }

  /** The other elements of a `-start` … `-end` range. */
  get otherElements(): JQLite[] {
    if (this.element === this.collection) return [];
    const elements = toArray(nodesOf(this.collection)).filter(isElementNode);
    return elements.slice(1).map((node) => angular.element(node));
  }

  begin(): EventData {
    this.state = 'running';
    this.parent = this.node!.parentNode;
    if (!this.structural && this.options.addClass && this.options.removeClass) this.event = 'setClass';
    return (this.planned = this.data);
  }

  /** Whether this is a class animation under way that `later` would reverse. */
  isUndoneBy(later: Options): boolean {
    const { planned } = this;
    if (!planned || this.structural) return false;
    return overlap(planned.addClass, later.removeClass) || overlap(planned.removeClass, later.addClass);
  }
}

function overlap(first: unknown, second: unknown): boolean {
  const names = words(first);
  return words(second).some((name) => names.includes(name));
}
