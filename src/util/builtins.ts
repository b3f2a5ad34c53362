// The build makes `Map`, `Set`, `WeakMap` and `WeakSet` mean these, in every script. An old app may have a global of
// its own by one of those names, such as a map widget, defined before or after we load.

type Name = 'Map' | 'Set' | 'WeakMap' | 'WeakSet';

/** A blank frame has built-ins that no script has touched, and they outlive it. */
function fromBlankFrame<Kind extends Name>(name: Kind): (typeof globalThis)[Kind] {
  const frame = document.documentElement.appendChild(document.createElement('iframe'));
  const builtIn = (frame.contentWindow as unknown as typeof globalThis)[name];
  frame.remove();
  return builtIn;
}

function builtInNamed<Kind extends Name>(name: Kind): (typeof globalThis)[Kind] {
  const onPage = globalThis[name];
  // Methods alone prove little: a home-made map has `get` and `set` too, but turns its keys into strings.
  return Object.prototype.toString.call(onPage?.prototype) === `[object ${name}]` ? onPage : fromBlankFrame(name);
}

export const BuiltInMap = /* @__PURE__ */ builtInNamed('Map');
export const BuiltInSet = /* @__PURE__ */ builtInNamed('Set');
export const BuiltInWeakMap = /* @__PURE__ */ builtInNamed('WeakMap');
export const BuiltInWeakSet = /* @__PURE__ */ builtInNamed('WeakSet');
