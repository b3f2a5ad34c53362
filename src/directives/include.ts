import type { Animator } from '../animate/animator.ts';
import type { Compile, Directive, Link } from '../compiler/types.ts';
import type { ViewTracker } from '../compiler/view-tracker.ts';
import { asTemplate, parseMarkup } from '../dom/html.ts';
import { setTrustedContent } from '../dom/library-content.ts';
import { isSvg } from '../dom/tree.ts';
import type { TemplateRequest } from '../http/template-request.ts';
import type { AnchorScroll } from '../location/anchor-scroll.ts';
import { Stage } from './stage.ts';

interface IncludeController {
  template?: string | null;
}

/** Stamps out the element once its template has loaded. */
export const includeDirective = [
  '$templateRequest',
  '$anchorScroll',
  '$$animator',
  '$$views',
  (
    request: TemplateRequest,
    scroll: AnchorScroll,
    animator: Animator,
    views: ViewTracker,
  ): Directive<IncludeController> => ({
    restrict: 'ECA',
    priority: 400,
    terminal: true,
    transclude: 'element',
    controller: function () {},
    compile(_element, { ngInclude, src, onload, autoscroll }): Link<IncludeController> {
      return (scope, anchor, _attrs, controller, transclude) => {
        const stage = new Stage(animator);
        let latest: object;

        function show(template: string, url: unknown): void {
          const blockScope = scope.$new();
          const scrollIfAsked = (): unknown => (!autoscroll || scope.$eval(autoscroll)) && scroll();
          controller.template = template;
          const clone = transclude(blockScope, (element) => {
            stage.clear();
            animator.enter(element, anchor, autoscroll === undefined ? undefined : scrollIfAsked);
          });
          stage.scope = blockScope;
          stage.clone = clone;
          blockScope.$emit('$includeContentLoaded', url);
          scope.$eval(onload);
        }

        scope.$watch(ngInclude || src, (url) => {
          const ticket = (latest = {});
          if (!url) {
            stage.clear();
            controller.template = null;
            return;
          }
          const loading = request(url, true);
          const release = views.hold(anchor[0], scope);
          const isWanted = (): boolean => (release(), ticket === latest && !scope.$$destroyed);
          loading.then(
            (template) => void (isWanted() && show(template, url)),
            () => {
              if (!isWanted()) return;
              stage.clear();
              scope.$emit('$includeContentError', url);
            },
          );
          scope.$emit('$includeContentRequested', url);
        });
      };
    },
  }),
];

/** Fills the stamped-out element. It is a directive of its own so that the element's other directives see the content. */
export const includeContentDirective = [
  '$compile',
  (compile: Compile): Directive<IncludeController> => ({
    restrict: 'ECA',
    priority: -400,
    require: 'ngInclude',
    link(scope, element, _attrs, { template }) {
      const node = element[0];
      if (isSvg(node) && node.localName !== 'foreignObject')
        element.empty().append(parseMarkup(asTemplate(template), 'svg'));
      else setTrustedContent(element, template);
      compile(element.contents())(scope);
    },
  }),
];
