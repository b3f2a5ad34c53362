import type { Animator } from '../animate/animator.ts';
import { light } from '../compiler/link-marks.ts';
import type { Compile, Directive, Link, Transclude } from '../compiler/types.ts';
import type { Elements } from '../dom/types.ts';
import type { Dictionary } from '../util/types.ts';
import { closeBlock } from './block.ts';
import { Stage } from './stage.ts';

const DEFAULT_CASE = '?';
const caseOf = (value: unknown): string => `!${String(value)}`;

/** Apps write their own `ng-switch-when` variants against these keys. */
class SwitchController {
  readonly cases: Dictionary<{ transclude: Transclude; element: Elements }[] | undefined> = {};
}

export const switchDirective = [
  '$$animator',
  '$compile',
  (animator: Animator, compile: Compile): Directive<SwitchController> => ({
    require: 'ngSwitch',
    controller: ['$scope', SwitchController],
    link(scope, _element, attrs, { cases }) {
      let stages: Stage[] = [];
      let cleared: Stage[] = [];
      scope.$watch(attrs.ngSwitch || attrs.on, (value) => {
        // Clearing a stage a second time ends its leave animation.
        for (const stage of [...cleared, ...stages]) stage.clear();
        cleared = stages;
        stages = [];
        for (const { transclude, element } of cases[caseOf(value)] ?? cases[DEFAULT_CASE] ?? []) {
          const stage = new Stage(animator);
          // Noted before linking, so that a case which fails to link still leaves.
          stages.push(stage);
          transclude((clone, blockScope) => {
            closeBlock(clone, compile, 'ngSwitchWhen');
            stage.scope = blockScope;
            stage.clone = clone;
            animator.enter(clone, element);
          });
        }
      });
    },
  }),
];

function caseDirective(keysOf: (attrs: Dictionary<string>) => string[]): Directive<SwitchController> {
  return {
    restrict: 'AC',
    priority: 1200,
    multiElement: true,
    transclude: 'element',
    require: '^ngSwitch',
    link: light<Link<SwitchController>>((_scope, element, attrs, { cases }, transclude) => {
      for (const key of new Set(keysOf(attrs))) (cases[key] ??= []).push({ transclude, element });
    }),
  };
}

export const switchWhenDirective = (): Directive<SwitchController> =>
  caseDirective(({ ngSwitchWhen, ngSwitchWhenSeparator }) => ngSwitchWhen.split(ngSwitchWhenSeparator).map(caseOf));

export const switchDefaultDirective = (): Directive<SwitchController> => caseDirective(() => [DEFAULT_CASE]);
