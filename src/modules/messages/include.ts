import type { Internals } from '../../hooks.ts';

type Compile = angular.ICompileService & { $$createComment(directive: string, detail: string): Node };

/** `ng-messages-include`: replaces its element with the messages in a template. */
export function includeDirective(
  requestTemplate: angular.ITemplateRequestService,
  compile: Compile,
  injector: angular.auto.IInjectorService,
): angular.IDirective {
  // AngularJS's own core has none.
  const internals = injector.has('$$internals') ? injector.get<Internals>('$$internals') : undefined;
  return {
    restrict: 'AE',
    require: '^^ngMessages',
    link(scope, element, attrs) {
      const url: string = attrs.ngMessagesInclude || attrs.src;

      const request = requestTemplate(url);
      const release = internals?.holdView(element[0], scope) ?? angular.noop;

      function include(template: string): void {
        release();
        if (scope.$$destroyed) return;
        const isBlank = typeof template === 'string' && !template.trim();
        // Attached before linking, so that the messages can find their container.
        if (!isBlank) compile(template)(scope, (messages) => element.after(messages!));
        element.after(angular.element(compile.$$createComment('ngMessagesInclude', url) as Element));
        element.remove();
      }

      request.then(include, (reason) => {
        release();
        return injector.get('$q').reject(reason);
      });
    },
  };
}
