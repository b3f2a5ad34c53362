type Compile = angular.ICompileService & { $$createComment(directive: string, detail: string): Comment };

/** `ng-messages-include`: replaces its element with the messages in a template. */
export function includeDirective(
  requestTemplate: angular.ITemplateRequestService,
  compile: Compile,
): angular.IDirective {
  return {
    restrict: 'AE',
    require: '^^ngMessages',
    link(scope, element, attrs) {
      const url: string = attrs.ngMessagesInclude || attrs.src;

      requestTemplate(url).then((template) => {
        if (scope.$$destroyed) return;
        const isBlank = typeof template === 'string' && !template.trim();
        // Attached before linking, so that the messages can find their container.
        if (!isBlank) compile(template)(scope, (messages) => element.after(messages!));
        element.after(angular.element(compile.$$createComment('ngMessagesInclude', url) as Node as Element));
        element.remove();
      });
    },
  };
}
