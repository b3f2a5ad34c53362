import type { IHttpProvider, IRequestConfig } from 'angular';
import { pageWide } from '../page-wide.ts';
import type { Feature } from '../setup.ts';

type ToJson = (value: unknown, spacing?: boolean | number) => string;

const { toJson } = angular;

/** Works on the text, so that `toJSON`, scopes and windows are treated as ever. */
function withoutDollarKeys(json: string | undefined, spacing: unknown, relied: () => void): string | undefined {
  if (!json?.includes('"$')) return json;
  const kept: unknown = JSON.parse(json, (key, value: unknown) => (key[0] === '$' ? relied() : value));
  return toJson(kept, spacing as number);
}

const patchHelper = pageWide(({ isOn, relied }) => {
  angular.toJson = (value: unknown, spacing?: boolean | number) =>
    isOn() ? withoutDollarKeys(toJson(value, spacing), spacing, relied)! : toJson(value, spacing);
});

export const dollarKeysDropped: Feature = {
  advice: DEV && 'Its JSON leaves out keys that start with one $. Start them with $$, or remove them first.',
  install(setup) {
    const { injector, decorate, isOn, relied } = setup;
    patchHelper(setup);
    decorate<ToJson>(
      'jsonFilter',
      (filter) =>
        (value, spacing = 2) =>
          withoutDollarKeys(filter(value, spacing), spacing, relied)!,
    );

    const http = injector.get<IHttpProvider>('$httpProvider');
    const transforms = http.defaults.transformRequest as ((...args: unknown[]) => unknown)[];
    const [serialize] = Array.isArray(transforms) ? transforms : [];
    if (serialize) {
      transforms[0] = (data, ...rest) => {
        const body = serialize(data, ...rest);
        return isOn() && body !== data && angular.isString(body) ? withoutDollarKeys(body, undefined, relied) : body;
      };
    }

    const clean = (value: unknown): unknown =>
      angular.isObject(value) && !angular.isDate(value) ? withoutDollarKeys(toJson(value), undefined, relied) : value;
    decorate<(params: IRequestConfig['params']) => string>('$httpParamSerializer', (serializeParams) => (params) => {
      const cleaned: Record<string, unknown> = {};
      angular.forEach(params, (value, key) => (cleaned[key] = Array.isArray(value) ? value.map(clean) : clean(value)));
      return serializeParams(cleaned);
    });
  },
};
