import type { Animator } from '../animate/animator.ts';
import type { Elements } from '../dom/types.ts';
import type { Scope } from '../scope/types.ts';
import { nodesOfBlock } from './block.ts';

/** A place that shows one transcluded block at a time, for `ng-if` and `ng-include`. */
export class Stage {
  scope: Scope | undefined = undefined;
  clone: Elements | undefined = undefined;
  readonly #animator: Animator;
  #leaving: Elements | undefined;

  constructor(animator: Animator) {
    this.#animator = animator;
  }

  clear(): void {
    // A block that is still on its way out makes room at once.
    this.#leaving?.remove();
    this.scope?.$destroy();
    const leaving = (this.#leaving = this.clone && nodesOfBlock(this.clone));
    this.scope = this.clone = undefined;
    if (leaving) this.#animator.leave(leaving, () => (this.#leaving = undefined));
  }
}
