import type { Feature } from '../setup.ts';
import type { Filter } from '../types.ts';

type Fields = Record<string, unknown>;

const isRecord = (value: unknown): value is Fields => angular.isObject(value) && !Array.isArray(value);

export const deepPropertyFilter: Feature = {
  advice: DEV && "A 'filter' pattern such as {user: 'x'} looks inside an object. Write {user: {$: 'x'}}.",
  install: ({ decorate, relied }) =>
    decorate<Filter>('filterFilter', (filter) => (input, pattern, ...rest) => {
      const now = filter(input, pattern, ...rest);
      if (!Array.isArray(input) || !isRecord(pattern) || rest[0]) return now;
      const plainKeys = Object.keys(pattern).filter((key) => pattern[key] != null && !angular.isObject(pattern[key]));
      const nestedKeys = (item: Fields): string[] => plainKeys.filter((key) => isRecord(item?.[key]));
      if (!input.some((item) => nestedKeys(item).length)) return now;

      const matches = (value: unknown, wanted: unknown): boolean => (filter([value], wanted) as unknown[]).length > 0;
      const then = input.filter((item: Fields) => {
        const nested = nestedKeys(item);
        const others = { ...pattern };
        for (const key of nested) delete others[key];
        return matches(item, others) && nested.every((key) => matches(item[key], pattern[key]));
      });
      if (then.length !== (now as unknown[]).length) relied();
      return then;
    }),
};
