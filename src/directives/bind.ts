import { light } from '../compiler/link-marks.ts';
import type { Compile, Directive, Link } from '../compiler/types.ts';
import { setTrustedContent } from '../dom/library-content.ts';
import type { Parse } from '../expression/expression.ts';
import type { Interpolate } from '../expression/interpolate.ts';
import type { Sce } from '../security/sce.ts';
import { stringify } from '../util/json.ts';

export const bindDirective = [
  '$compile',
  (compile: Compile): Directive => ({
    restrict: 'AC',
    compile(template): Link {
      compile.$$addBindingClass(template);
      return light<Link>((scope, element, attrs) => {
        const node = element[0];
        compile.$$addBindingInfo(element, attrs.ngBind);
        scope.$watch(attrs.ngBind, (value) => (node.textContent = stringify(value)));
      });
    },
  }),
];

export const bindTemplateDirective = [
  '$compile',
  '$interpolate',
  (compile: Compile, interpolate: Interpolate): Directive => ({
    compile(template, { ngBindTemplate: text }): Link {
      const { expressions } = interpolate(text);
      compile.$$addBindingClass(template);
      return (_scope, element, attrs) => {
        compile.$$addBindingInfo(element, expressions);
        attrs.$observe('ngBindTemplate', (value?: string) => (element[0].textContent = value ?? ''));
      };
    },
  }),
];

export const bindHtmlDirective = [
  '$compile',
  '$parse',
  '$sce',
  (compile: Compile, parse: Parse, sce: Sce): Directive => ({
    restrict: 'A',
    compile(template, { ngBindHtml: source }): Link {
      const read = parse(source);
      // A function that trusts its result makes a new wrapper each time, so watch what is inside.
      const unwrapped = parse(source, (value) => sce.valueOf(value));
      compile.$$addBindingClass(template);
      return light<Link>((scope, element, attrs) => {
        compile.$$addBindingInfo(element, attrs.ngBindHtml);
        scope.$watch(unwrapped, () => setTrustedContent(element, sce.getTrustedHtml(read(scope)) || ''));
      });
    },
  }),
];
