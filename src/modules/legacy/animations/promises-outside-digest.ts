import type { IPromise, IQService } from 'angular';
import type { Feature } from '../setup.ts';
import type { Runner } from './types.ts';

interface RunnerClass {
  prototype: Runner & { getPromise(): IPromise<unknown> };
}

/** The callbacks of that time call `$apply` themselves, which fails inside a digest. */
export const promisesOutsideDigest: Feature = {
  advice: DEV && "An animation's promise calls back outside a digest. Remove the $apply from those callbacks.",
  install: ({ decorate, relied }) =>
    decorate<RunnerClass>('$$AnimateRunner', ({ prototype }, services) => {
      const promises = new WeakMap<Runner, IPromise<unknown>>();
      prototype.getPromise = function () {
        if (promises.has(this)) return promises.get(this)!;
        relied();
        const { promise, resolve } = services.get<IQService>('$$q').defer();
        // A library that goes by `angular.version` counts on a digest, so one follows.
        this.done(() => (resolve(), services.get('$rootScope').$evalAsync()));
        promises.set(this, promise);
        return promise;
      };
    }),
};
