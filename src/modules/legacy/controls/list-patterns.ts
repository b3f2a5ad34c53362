import { changeDirective, withValues, wrapLinks } from '../definitions.ts';
import type { Feature } from '../setup.ts';
import type { Model } from './each.ts';

export const listPatterns: Feature = {
  advice: DEV && "ng-list splits by a pattern, or joins with ', ' whatever its separator. Use one plain separator.",
  install: (setup) =>
    changeDirective(setup, 'ngList', (definition) =>
      wrapLinks<Model>(definition, {
        post({ attrs, controllers: model }, link) {
          const written: string = attrs.ngList.trim();
          if (!written) return link({ attrs: withValues(attrs, { ngList: '' }) });
          setup.relied();
          const isPattern = written.length > 2 && written.startsWith('/') && written.endsWith('/');
          const separator = isPattern ? new RegExp(written.slice(1, -1)) : written;
          model.$parsers.push((text?: string) =>
            text
              ?.split(separator)
              .filter(Boolean)
              .map((item) => item.trim()),
          );
          model.$formatters.push((items: unknown) => (Array.isArray(items) ? items.join(', ') : undefined));
          model.$isEmpty = (value) => !value?.length;
        },
      }),
    ),
};
