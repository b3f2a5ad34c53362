import { addClass } from '../dom/classes.ts';
import type { Task } from '../util/types.ts';
import type { Environment } from './environment.ts';
import { linkNode } from './link.ts';
import { replaceNodes } from './nodes.ts';
import type { LinkRequest, NodePlan } from './plan.ts';

/** Holds the requests to link a node whose template or definition has not arrived. */
export class WaitingRoom {
  readonly #plan: NodePlan;
  readonly #env: Environment;
  /** The template's node as it was before the wait. Any other node that asks to be linked is a clone of it. */
  readonly #placeholder: Node;
  readonly #requests = new Set<LinkRequest>();
  #releases: Task[] = [];

  constructor(plan: NodePlan, env: Environment) {
    this.#plan = plan;
    this.#env = env;
    this.#placeholder = plan.node;
  }

  add(request: LinkRequest): void {
    this.#requests.add(request);
    this.#releases.push(this.#env.views.hold(request.node, request.scope));
  }

  cancel(request: LinkRequest): void {
    this.#requests.delete(request);
  }

  /** Lets the ancestors' `$afterViewInit` go ahead. */
  stopHolding(): void {
    for (const release of this.#releases.splice(0)) release();
  }

  /** Links what has waited, now that the plan is complete. */
  open(): void {
    const plan = this.#plan;
    for (const request of this.#requests) {
      this.cancel(request);
      if ((request.childScope ?? request.scope).$$destroyed) continue;
      const stale = request.node;
      request.node = stale === this.#placeholder ? plan.node : plan.node.cloneNode(true);
      if (stale !== this.#placeholder) {
        replaceNodes([stale], request.node, request.roots);
        addClass(request.node as Element, (stale as Element).getAttribute?.('class') ?? '');
      }
      linkNode(plan, request, this.#env);
    }
  }
}
