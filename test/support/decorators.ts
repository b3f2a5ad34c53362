// Each gives, or is, a `setup` for `startApp`.

export const withoutDebugInfo = (module) =>
  module.config(['$compileProvider', (provider) => provider.debugInfoEnabled(false)]);

export const decorateService = (name, decorator) => (module) => module.decorator(name, ['$delegate', decorator]);

/** Decorates a function service so that each call's arguments are recorded. */
export const recording = (name, calls) =>
  decorateService(name, (service) => Object.assign((...args) => (calls.push(args), service(...args)), service));
