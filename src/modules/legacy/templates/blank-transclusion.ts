import type { ITranscludeFunction } from 'angular';
import { changeDirective, wrapLinks } from '../definitions.ts';
import { listOf } from '../lists.ts';
import type { Feature } from '../setup.ts';

type Attach = (clone: JQLite, scope: unknown) => void;

const isBlank = (node: Node): boolean => node.nodeType === node.TEXT_NODE && !node.nodeValue!.trim();

export const blankTransclusion: Feature = {
  advice: DEV && "White space alone hides an ng-transclude's fallback content. Put a comment in its place.",
  install: (setup) =>
    changeDirective(setup, 'ngTransclude', (definition) => {
      const withFallback = new WeakSet<object>();
      const compile = definition.compile!;
      definition.compile = (template, attrs, transclude) => {
        if (template.contents().length) withFallback.add(attrs.$attr);
        return compile.call(definition, template, attrs, transclude);
      };

      wrapLinks(definition, {
        post({ element, attrs, transclude }, link) {
          if (!transclude) return link();
          const keepingBlanks = (attach: Attach, ...rest: unknown[]): unknown => {
            const place: Attach = (clone, scope) => {
              if (!clone.length || !listOf(clone).every(isBlank)) return attach(clone, scope);
              if (withFallback.has(attrs.$attr)) setup.relied();
              element.append(clone);
            };
            return Reflect.apply(transclude, undefined, [place, ...rest]);
          };
          link({ transclude: Object.assign(keepingBlanks, transclude) as ITranscludeFunction });
        },
      });
    }),
};
