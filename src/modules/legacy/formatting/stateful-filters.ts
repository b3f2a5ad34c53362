import type { FilterMarks } from '../../../hooks.ts';
import type { Feature } from '../setup.ts';
import type { Filter } from '../types.ts';

const BUILT_IN = [
  'currency',
  'date',
  'filter',
  'json',
  'limitTo',
  'linky',
  'lowercase',
  'number',
  'orderBy',
  'uppercase',
];

/** How many inputs to remember, in looking for one whose result changes. */
const SAMPLES = 200;

function runEachTime(filter: Filter, relied: () => void): Filter {
  const samples = new Map<unknown, { args: unknown[]; result: unknown }>();
  if (/\bthis\b/.test(String(filter))) relied();

  function run(this: unknown, ...args: Parameters<Filter>): unknown {
    const result = filter.apply(this, args);
    if (angular.isObject(result) || args.some(angular.isObject)) return result;
    const last = samples.get(args[0]);
    if (last && !Object.is(last.result, result) && angular.equals(last.args, args)) relied();
    if (!last && samples.size < SAMPLES) samples.set(args[0], { args, result });
    return result;
  }
  return Object.assign(run, filter, { $stateful: true, $$withScope: true } satisfies FilterMarks & { $stateful: true });
}

export const statefulFilters: Feature = {
  advice: DEV && 'A filter reads the scope as `this`, or other state. Pass that as an argument, or set its $stateful.',
  install: ({ decorate, relied }) =>
    decorate<(name: string) => Filter>('$filter', (find) => {
      const changed = new WeakMap<Filter, Filter>();
      return (name) => {
        const filter = find(name);
        if (BUILT_IN.includes(name) || !angular.isFunction(filter)) return filter;
        if (!changed.has(filter))
          changed.set(filter, runEachTime(filter, '$stateful' in filter ? angular.noop : relied));
        return changed.get(filter)!;
      };
    }),
};
