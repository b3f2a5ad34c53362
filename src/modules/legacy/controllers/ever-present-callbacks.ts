import type { Feature } from '../setup.ts';
import type { OldDirective } from '../types.ts';

function requireCallbacks(definition: OldDirective, relied: () => void): void {
  const bindings = definition.scope as Record<string, string>;
  const optional = angular.isObject(bindings)
    ? Object.keys(bindings).filter((key) => /^\s*&\?/.test(String(bindings[key])))
    : [];
  if (!optional.length) return;

  const changed = (definition.scope = { ...bindings }) as Record<string, string>;
  for (const key of optional) changed[key] = changed[key].replace('?', '');
  const attributes = optional.map((key) => changed[key].replace('&', '').trim() || key);
  const { compile } = definition;
  definition.compile = function (this: unknown, element, attrs, transclude) {
    if (attributes.some((name) => !(name in attrs))) relied();
    return compile?.call(this, element, attrs, transclude);
  };
}

export const everPresentCallbacks: Feature = {
  advice: DEV && "A '&?' binding is a function even without its attribute. Write '&', or check before you call it.",
  install: ({ hooks, isOn, relied }) =>
    void hooks.definitionAdapters.push((definition) => isOn() && requireCallbacks(definition as OldDirective, relied)),
};
