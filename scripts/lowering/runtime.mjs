// What lowered code calls. A classic file gets only those that it uses.
//
// They take the place of Babel's own helpers, which are slow on arrays and lean on `Array.from` and the page's `Symbol`.
// They are lowered too, so they may use neither spread, destructuring nor for…of.

/** The engine's own `Symbol.iterator`, even where a polyfill has taken the place of `Symbol`. */
export const es5IteratorKey = (function () {
  const key = Object.getOwnPropertySymbols(arguments)[0];
  return typeof key === 'symbol' ? key : Symbol.iterator;
})();

/** The key of a `#private` member: as quick as a plain one, and unseen by `for…in`, `Object.keys` and JSON. */
export function es5PrivateKey() {
  return (typeof es5IteratorKey === 'symbol' ? es5IteratorKey.constructor : Symbol)();
}

export function es5Iterator(iterable) {
  const start = iterable[es5IteratorKey] ?? iterable[Symbol.iterator];
  if (typeof start !== 'function') throw new TypeError(`${typeof iterable} is not iterable`);
  return start.call(iterable);
}

/** A list that takes one more item from an iterator each time that its length is read, as a loop does once a turn. */
export const es5PulledList = (function () {
  function PulledList(iterator) {
    this.iterator = iterator;
    this.count = 0;
  }
  Object.defineProperty(PulledList.prototype, 'length', {
    get() {
      const step = this.iterator.next();
      if (!step.done) this[this.count++] = step.value;
      return this.count;
    },
  });
  return PulledList;
})();

/** What for…of counts through. An array costs nothing, and any other iterable stays live and lazy. */
export function es5Items(iterable) {
  return Array.isArray(iterable) ? iterable : new es5PulledList(es5Iterator(iterable));
}

/** `const [first, second] = iterable` */
export function es5Take(iterable, count) {
  if (Array.isArray(iterable)) return iterable;
  const iterator = es5Iterator(iterable);
  const items = [];
  while (items.length < count) {
    const step = iterator.next();
    if (step.done) return items;
    items.push(step.value);
  }
  iterator.return?.();
  return items;
}

/** `[...iterable]` */
export function es5ToArray(iterable) {
  if (!Array.isArray(iterable)) return es5Take(iterable, Infinity);
  const items = [];
  for (let index = 0; index < iterable.length; index++) items.push(iterable[index]);
  return items;
}

/** `{ [key]: value }`, which no `__proto__`, setter or frozen member of `Object.prototype` can intercept. */
export function es5Put(object, key, value) {
  if (key in Object.prototype) {
    Object.defineProperty(object, key, { value, enumerable: true, configurable: true, writable: true });
  } else {
    object[key] = value;
  }
  return object;
}

/** `{ ...source }`, onto a target that is being made. */
export function es5Spread(target, source, excluded) {
  if (source == null) return target;
  const keys = Object.keys(source);
  const symbols = Object.getOwnPropertySymbols(source);
  for (let index = 0; index < symbols.length; index++) {
    if (Object.prototype.propertyIsEnumerable.call(source, symbols[index])) keys.push(symbols[index]);
  }
  for (let index = 0; index < keys.length; index++) {
    if (!excluded || excluded.indexOf(keys[index]) < 0) es5Put(target, keys[index], source[keys[index]]);
  }
  return target;
}

/** `const { first, ...rest } = source` */
export function es5Rest(source, excluded) {
  return es5Spread({}, source, excluded);
}

/** Methods and accessors, which are not enumerable. */
export function es5Members(owner, members) {
  for (let index = 0; members && index < members.length; index++) {
    const member = members[index];
    member.configurable = true;
    if ('value' in member) member.writable = true;
    Object.defineProperty(owner, member.key, member);
  }
}

export function es5Class(constructor, members, staticMembers) {
  es5Members(constructor.prototype, members);
  es5Members(constructor, staticMembers);
  return constructor;
}

/** Lets a lowered class call a parent that only `new` can run, such as `HTMLElement`, `Error` or a true class. */
export function es5Parent(Parent) {
  function Bridge() {
    return Reflect.construct(Parent, arguments, Object.getPrototypeOf(this).constructor);
  }
  Bridge.prototype = Parent.prototype;
  return Object.setPrototypeOf(Bridge, Parent);
}

/** `base ** exponent`. `Math.pow` refuses a BigInt. */
export function es5Power(base, exponent) {
  if (typeof base !== 'bigint') return Math.pow(base, exponent);
  if (exponent < 0) throw new RangeError('Exponent must not be negative');
  if (!exponent) return BigInt(1);
  const root = es5Power(base, exponent / BigInt(2));
  return exponent % BigInt(2) ? root * root * base : root * root;
}
