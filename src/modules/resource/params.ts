import { resourceError } from './errors.ts';
import type { Params } from './types.ts';

const MEMBER_NAME = /^[a-z_$@][\w$@]*$/i;

function readMember(data: unknown, path: string): unknown {
  const names = path.split('.');
  if (path === 'hasOwnProperty' || !names.every((name) => MEMBER_NAME.test(name))) {
    throw resourceError(
      'badmember',
      DEV ? "Cannot read '@{0}' from the data. Use names joined by dots, or a function of the data." : '{0}',
      path,
    );
  }
  return names.reduce((owner, name) => (owner as Params | null | undefined)?.[name], data);
}

/** Works out default parameters for one call: functions are called, and `@a.b` is read from the data. */
export function resolveDefaults(defaults: Params, data: unknown): Params {
  return Object.fromEntries(
    Object.entries(defaults).map(([name, given]) => {
      const value: unknown = typeof given === 'function' ? given(data) : given;
      return [name, typeof value === 'string' && value.startsWith('@') ? readMember(data, value.slice(1)) : value];
    }),
  );
}
