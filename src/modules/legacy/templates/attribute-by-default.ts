import type { Feature } from '../setup.ts';
import type { OldDirective } from '../types.ts';

export const attributeByDefault: Feature = {
  // The compiler does not tell of an element that it has left alone.
  advice: false,
  install({ hooks, plugIn, isOn }) {
    const unrestricted = new WeakSet<object>();
    // The name is known only later, and built-in directives that leave `restrict` out mean today's default.
    hooks.definitionAdapters.push((definition: OldDirective) => {
      if (isOn() && unrestricted.delete(definition) && /^ng[A-Z]/.test(definition.name!)) definition.restrict = 'EA';
    });
    return plugIn('restrictOf', (definition) => (unrestricted.add(definition), 'A'));
  },
};
