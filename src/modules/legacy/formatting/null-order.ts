// Where orderBy puts null. It has always ranked values of different types by their type's name.
import type { IParseService } from 'angular';
import type { Feature } from '../setup.ts';
import type { Filter } from '../types.ts';

/** What orderBy hands to a comparator. */
export interface SortValue {
  value: unknown;
  type: string;
  index: number;
}

type Comparator = (a: SortValue, b: SortValue) => number;

export const isSameOrder = (one: unknown, other: unknown): boolean =>
  (one as unknown[]).every((item, index) => Object.is(item, (other as unknown[])[index]));

function rankOf({ value, type, index }: SortValue): number {
  if (type === 'string') return (value as string).toLowerCase() as never;
  return typeof value === 'object' ? index : (value as number);
}

const compare: Comparator = (a, b) => {
  const [left, right] = a.type === b.type ? [rankOf(a), rankOf(b)] : [a.type, b.type];
  return left === right ? 0 : left < right ? -1 : 1;
};

function sortsByNull(items: unknown[], by: unknown, parse: IParseService): boolean {
  return [by].flat().some((criterion) => {
    const source = angular.isString(criterion) ? criterion.replace(/^[+-]/, '') : criterion;
    if (!source) return items.includes(null);
    const read = parse(source as string);
    const key: string | undefined = read.constant ? read({}) : undefined;
    return items.some((item) => (key ? (item as Record<string, unknown>)?.[key] : read(item)) === null);
  });
}

/** Sorts null as if it were `standIn`. Lists without a null are left to the core, which is quicker. */
export const sortNullAs =
  (standIn: Omit<SortValue, 'index'>): Feature['install'] =>
  ({ decorate, relied }) =>
    decorate<Filter>('orderByFilter', (orderBy, services) => {
      const parse = services.get('$parse');
      const old = (each: SortValue): SortValue => (each.type === 'null' ? { ...each, ...standIn } : each);

      return (input, by, reverse, comparator) => {
        const isCustom = angular.isFunction(comparator);
        const sort = (using: Comparator): unknown =>
          orderBy(input, by, reverse, (a: SortValue, b: SortValue) => using(old(a), old(b)));
        if (isCustom) return sort(comparator as Comparator);
        const now = orderBy(input, by, reverse);
        if (!Array.isArray(now) || !sortsByNull(now, by, parse)) return now;
        const then = sort(compare);
        if (!isSameOrder(then, now)) relied();
        return then;
      };
    });
