import type { Registry } from './registry.ts';
import type { EventData } from './request.ts';

export type Phase = 'start' | 'close';
export type Callback = (element: JQLite, phase: Phase, data: EventData) => void;

export interface Listener {
  event: string;
  callback: Callback;
  order: number;
}

/** The callbacks given to `$animate.on`, by container. */
export class Listeners {
  private readonly byContainer = new Map<Node, Listener[]>();
  /** Containers removed in mid-animation, whose listeners have yet to hear it close. */
  private readonly destroyed = new WeakSet<Node>();
  private added = 0;

  constructor(private readonly registry: Registry) {}

  add(event: string, container: Node, callback: Callback): void {
    let listeners = this.byContainer.get(container);
    if (!listeners) {
      this.byContainer.set(container, (listeners = []));
      angular.element(container as Element).one('$destroy', () => {
        this.destroyed.add(container);
        this.release(container);
      });
    }
    listeners.push({ event, callback, order: this.added++ });
  }

  /** Whatever is left out matches everything. */
  remove(event?: string, container?: Node, callback?: Callback): void {
    const matches = (listener: Listener): boolean =>
      (event === undefined || listener.event === event) && (!callback || listener.callback === callback);
    const prune = (listeners: Listener[] | undefined, node: Node): void => {
      const kept = listeners?.filter((listener) => !matches(listener));
      if (kept) this.byContainer.set(node, kept);
    };
    if (container) prune(this.byContainer.get(container), container);
    else this.byContainer.forEach(prune);
  }

  /** Forgets a destroyed container once it has stopped animating. */
  release(container: Node): void {
    if (!this.byContainer.size || this.registry.on(container).length) return;
    if (this.destroyed.delete(container)) this.byContainer.delete(container);
  }

  /** The listeners on the node and above it, oldest first. */
  find(event: string, node: Node, formerParent: Node | null): Listener[] {
    const found: Listener[] = [];
    if (!this.byContainer.size) return found;
    for (let at: Node | null = node; at; at = at.parentNode ?? (at === node ? formerParent : null)) {
      for (const listener of this.byContainer.get(at) ?? []) if (listener.event === event) found.push(listener);
    }
    return found.sort((first, second) => first.order - second.order);
  }
}
