import { STATE_ATTRIBUTE, toArray } from '../nodes.ts';
import type { AnimationRequest } from './request.ts';

const NONE: readonly AnimationRequest[] = [];

/** The open requests of each element. Lists are replaced, never changed, so callers may close requests as they loop. */
export class Registry {
  private readonly open = new WeakMap<Node, readonly AnimationRequest[]>();

  on(node: Node): readonly AnimationRequest[] {
    return this.open.get(node) ?? NONE;
  }

  below(node: Element): readonly AnimationRequest[] {
    if (!node.firstElementChild || !node.querySelector(`[${STATE_ATTRIBUTE}]`)) return NONE;
    return toArray(node.querySelectorAll(`[${STATE_ATTRIBUTE}]`)).flatMap((child) => this.on(child));
  }

  hasStructural(node: Node): boolean {
    return this.open.get(node)?.some((request) => request.structural) ?? false;
  }

  add(node: Element, request: AnimationRequest): void {
    this.open.set(node, [...this.on(node), request]);
    this.mark(node);
  }

  remove(node: Element, request: AnimationRequest): void {
    const requests = this.on(node);
    if (!requests.includes(request)) return;
    if (requests.length === 1) this.open.delete(node);
    else
      this.open.set(
        node,
        requests.filter((other) => other !== request),
      );
    this.mark(node);
  }

  /** Shows the state of the element's newest request in its attribute. */
  mark(node: Element): void {
    const newest = this.on(node).at(-1);
    if (newest) node.setAttribute(STATE_ATTRIBUTE, newest.state === 'waiting' ? '1' : '2');
    else node.removeAttribute(STATE_ATTRIBUTE);
  }
}
