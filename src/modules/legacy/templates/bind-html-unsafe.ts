import type { IAttributes, IDirective, IDirectiveLinkFn, IParseService, ISCEService } from 'angular';
import type { Feature } from '../setup.ts';

type Sce = ISCEService & { valueOf(value: unknown): unknown };

const withExpression = (attrs: IAttributes, ngBindHtml: unknown): IAttributes =>
  Object.assign(Object.create(attrs), { ngBindHtml });

/** `ng-bind-html` does the writing, since only the core can satisfy Trusted Types. */
function createDirective([bindHtml]: IDirective[], parse: IParseService, sce: Sce): IDirective {
  const trust = (value: unknown): unknown => sce.trustAsHtml(String(sce.valueOf(value) || ''));
  return {
    restrict: 'AC',
    compile(template, templateAttrs, transclude): IDirectiveLinkFn {
      const trusted = withExpression(templateAttrs, parse(templateAttrs.ngBindHtmlUnsafe, trust));
      const link = bindHtml.compile!(template, trusted, transclude) as IDirectiveLinkFn;
      return (scope, element, attrs) => link(scope, element, withExpression(attrs, attrs.ngBindHtmlUnsafe));
    },
  };
}

export const bindHtmlUnsafe: Feature = {
  advice: DEV && 'It uses ng-bind-html-unsafe. Use ng-bind-html, with ngSanitize or $sce.trustAsHtml.',
  install({ compiler, isOn, relied }) {
    function create(bindHtml: IDirective[], parse: IParseService, sce: Sce): IDirective {
      if (!isOn()) return {};
      relied();
      return createDirective(bindHtml, parse, sce);
    }
    compiler.directive('ngBindHtmlUnsafe', ['ngBindHtmlDirective', '$parse', '$sce', create]);
  },
};
