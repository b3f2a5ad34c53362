import type { Animator } from '../animate/animator.ts';
import { light } from '../compiler/link-marks.ts';
import type { Compile, Directive, Link } from '../compiler/types.ts';
import { closeBlock } from './block.ts';
import { Stage } from './stage.ts';

/** Keeps the element in the page while the expression is truthy. */
export const ifDirective = [
  '$$animator',
  '$compile',
  (animator: Animator, compile: Compile): Directive => ({
    restrict: 'A',
    priority: 600,
    terminal: true,
    multiElement: true,
    transclude: 'element',
    $$tlb: true,
    link: light<Link>((scope, anchor, attrs, _required, transclude) => {
      const stage = new Stage(animator);
      scope.$watch(attrs.ngIf, (isShown) => {
        if (!isShown) return stage.clear();
        if (stage.scope) return;
        transclude((clone, blockScope) => {
          closeBlock(clone, compile, 'ngIf', attrs.ngIf);
          stage.scope = blockScope;
          stage.clone = clone;
          animator.enter(clone, anchor);
        });
      });
    }),
  }),
];
