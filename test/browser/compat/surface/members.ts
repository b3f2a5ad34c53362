// What can be told of one object from outside, without changing it for good.

const FUNCTION_OWN = new Set(['length', 'name', 'prototype', 'arguments', 'caller']);

export const isObject = (value) => Object(value) === value;

/** Whether this is `Object.prototype`, `Array.prototype` or the like, of any frame. */
const isBuiltIn = (prototype) =>
  Object.hasOwn(prototype, 'constructor') &&
  prototype.constructor.prototype === prototype &&
  String(prototype.constructor).trimEnd().slice(-20).includes('[native code]');

/** An error counts by its code, or else by its class. */
export const failureOf = (error) => `throws ${/^\[\S+]/.exec(error.message) ?? error.name}`;

export function typeOf(value) {
  if (value === null) return 'null';
  if (Array.isArray(value)) return 'array';
  if (typeof value !== 'function') return typeof value;
  // A class cannot be called on another `this`.
  return Object.getOwnPropertyDescriptor(value, 'prototype')?.writable === false ? 'class' : 'function';
}

export function read(object, name) {
  try {
    return { value: object[name], type: typeOf(object[name]) };
  } catch (error) {
    return { type: failureOf(error) };
  }
}

/** What the object inherits from: prototypes of the framework's, if any, and then a built-in one or none. */
export function ancestryOf(object) {
  let prototype = Object.getPrototypeOf(object);
  const isInstance = prototype && !isBuiltIn(prototype);
  while (prototype && !isBuiltIn(prototype)) prototype = Object.getPrototypeOf(prototype);
  return `${isInstance ? 'a prototype over ' : ''}${prototype?.constructor.name ?? 'null'}`;
}

/** The object's members by name, own and inherited. Those that the language gives it count only if `wanted` has them. */
export function membersOf(object, wanted = new Map()) {
  const listed = new Set();
  for (const name in object) listed.add(name);
  const members = new Map();
  for (let holder = object; holder; holder = Object.getPrototypeOf(holder)) {
    const isGiven = isBuiltIn(holder);
    for (const [name, descriptor] of Object.entries(Object.getOwnPropertyDescriptors(holder))) {
      if (members.has(name) || (isGiven && !wanted.has(name))) continue;
      if (typeof object === 'function' && FUNCTION_OWN.has(name)) continue;
      if (Array.isArray(object) && /^(?:\d+|length)$/.test(name)) continue;
      members.set(name, { ...read(object, name), descriptor, isOwn: holder === object, isListed: listed.has(name) });
    }
  }
  return members;
}

/** Another value that the field could really have. An object is put back as it is, since no other is sure to fit. */
function substituteFor(value) {
  if (typeof value === 'function') return () => {};
  if (typeof value === 'boolean') return !value;
  return typeof value === 'string' || typeof value === 'number' ? value + 1 : value;
}

export function isAssignable(object, name, { descriptor, value }) {
  if ('value' in descriptor) return descriptor.writable;
  const substitute = substituteFor(value);
  try {
    object[name] = substitute;
    // A getter may make a new view each time, so only a changed value is read back.
    const isKept = Object.is(substitute, value) || Object.is(object[name], substitute);
    object[name] = value;
    return isKept;
  } catch {
    return false;
  }
}
