import { light } from '../compiler/link-marks.ts';
import type { Compile, Directive, Link } from '../compiler/types.ts';
import { startTagOf } from '../dom/html.ts';
import { placeInside } from '../dom/library-content.ts';
import { TEXT_NODE } from '../dom/types.ts';
import { toArray } from '../util/collections.ts';
import { codedError } from '../util/errors.ts';

const isBlank = (node: Node): boolean => node.nodeType === TEXT_NODE && !node.nodeValue!.trim();

/** Shows the content, or one slot, that the enclosing directive transcluded. Its own content is the fallback. */
export const transcludeDirective = [
  '$compile',
  (compile: Compile): Directive => ({
    restrict: 'EAC',
    compile(template): Link {
      const linkFallback = compile(template.contents());
      template.empty();

      return light<Link>((scope, element, attrs, _required, transclude) => {
        if (!transclude) {
          throw codedError(
            'ngTransclude:orphan',
            `Nothing is transcluded into ${startTagOf(element)}`,
            DEV && 'Set transclude: true on the directive whose template this is.',
          );
        }
        const showFallback = (): unknown => linkFallback(scope, (clone) => placeInside(element, clone));
        // XHTML has to write ng-transclude="ng-transclude".
        const slot = (attrs.ngTransclude !== attrs.$attr.ngTransclude && attrs.ngTransclude) || attrs.ngTranscludeSlot;

        transclude(
          (clone, contentScope) => {
            if (!toArray(clone).every(isBlank)) return placeInside(element, clone);
            showFallback();
            contentScope.$destroy();
          },
          null,
          slot,
        );
        if (slot && !transclude.isSlotFilled(slot)) showFallback();
      });
    },
  }),
];
