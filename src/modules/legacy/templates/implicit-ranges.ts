import type { Feature } from '../setup.ts';

export const implicitRanges: Feature = {
  advice: DEV && 'A directive is used with -start and -end. Give its definition multiElement: true.',
  install({ hooks, isOn, relied }) {
    // The compiler asks only when it meets a `-start` attribute.
    const multiElement = { configurable: true, get: () => (relied(), true) };
    hooks.definitionAdapters.push((definition) => {
      if (isOn() && !('multiElement' in definition)) Object.defineProperty(definition, 'multiElement', multiElement);
    });
  },
};
