import { changeDirective, withValues, wrapLinks } from '../definitions.ts';
import type { Feature } from '../setup.ts';

const FILTER = '$$legacyGroup';

export const falsyGroupsIgnored: Feature = {
  advice:
    DEV && "An ng-options item is in no group because its group is '', 0 or null. Write 'group by (x || undefined)'.",
  install(setup) {
    setup.provide.value(`${FILTER}Filter`, (group: unknown) => {
      if (!group && group !== undefined) setup.relied();
      return group || undefined;
    });
    changeDirective(setup, 'ngOptions', (definition) =>
      wrapLinks(definition, {
        post({ attrs }, link) {
          const text: string = attrs.ngOptions;
          const start = text.search(/\sgroup\s+by\s/);
          const length = start < 0 ? -1 : text.slice(start).search(/\s(?:disable\s+when|for)\s/);
          if (length < 0) return link();
          const end = start + length;
          link({ attrs: withValues(attrs, { ngOptions: `${text.slice(0, end)} | ${FILTER}${text.slice(end)}` }) });
        },
      }),
    );
  },
};
