import type { Feature } from '../setup.ts';

export const jsonInText: Feature = {
  advice: DEV && '{{ }} shows an object as JSON though it has its own toString. Add the json filter, with :0.',
  install: ({ plugIn, relied }) =>
    plugIn('toText', (value) => {
      if (!angular.isObject(value) && !angular.isFunction(value)) return angular.$$stringify(value);
      const json = angular.toJson(value) ?? '';
      const { toString } = value as object;
      const hasOwnText =
        toString && toString !== Object.prototype.toString && !Array.isArray(value) && !angular.isDate(value);
      if (hasOwnText) relied();
      return json;
    }),
};
