import type { IDirective, IParseService, ISCEService, IScope } from 'angular';
import type { Internals, TrustMarks } from '../../hooks.ts';
import { extrasError } from './errors.ts';

/** Compiles and links markup that the app has trusted. */
export function bindCompiledDirective(
  $compile: angular.ICompileService,
  internals: Internals,
  $parse: IParseService,
  $sce: ISCEService,
): IDirective {
  /**
   * The markup, or `false` if it is not trusted. `getTrustedHtml` alone would not do: it also lets through what a
   * sanitizer has cleaned, with its expressions intact.
   */
  function markupOf(value: unknown): string | false {
    if (value == null || value === '') return '';
    if (!$sce.isEnabled()) return String(value);
    const text = ($sce.valueOf as (value: unknown) => unknown)(value);
    return (value as TrustMarks).$$context === 'html' && typeof text === 'string' && text;
  }
  // Otherwise a watcher sees no difference between a trusted value and the same text untrusted.
  markupOf.$stateful = true;

  return {
    restrict: 'A',
    compile(template, { ngBindCompiled: source }) {
      const read = $parse(source, markupOf);
      template.empty();
      return (scope, element) => {
        let contentScope: IScope | undefined;
        scope.$watch(read, (markup: string | false) => {
          contentScope?.$destroy();
          contentScope = undefined;
          element.empty();
          if (markup === false) {
            throw extrasError(
              'untrusted',
              DEV
                ? 'ng-bind-compiled="{0}" needs a value from $sce.trustAsHtml, since markup that is compiled runs as code. For text from users, use ng-bind-html.'
                : '{0}',
              source,
            );
          }
          if (!markup) return;
          internals.setTemplate(element, markup);
          $compile(element.contents())((contentScope = scope.$new()));
        });
      };
    },
  };
}
