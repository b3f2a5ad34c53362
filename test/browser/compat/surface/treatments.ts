// What apps do to the framework's objects, and what comes of it.
import { failureOf, membersOf, read } from './members.ts';

const noop = () => {};

/** Ways to make a stand-in for an object. */
const STAND_INS = {
  'angular.copy': (object, page) => page.angular.copy(object),
  cloneDeep: (object, page) => page._.cloneDeep(object),
  'for-in copy'(object) {
    const copy = {};
    for (const name in object) copy[name] = object[name];
    return copy;
  },
  'Object.create': (object) => Object.create(object),
  Proxy: (object) => new Proxy(object, {}),
};

/** A harmless call for each kind of object, told by a method's name. It fails on a stand-in that lacks private state. */
const USES = {
  $eval: ['1'],
  $getControls: [],
  $isEmpty: [''],
  $setUntouched: [],
  hasOption: ['a'],
  getOption: ['debounce'],
  $observe: ['unused', noop],
  then: [noop, noop],
  notify: [],
  absUrl: [],
  url: [],
  done: [noop],
  info: [],
  has: ['a'],
  hasClass: ['a'],
  isFirstChange: [],
  $$unwrapTrustedValue: [],
};

function attempt(action) {
  try {
    return action();
  } catch (error) {
    return failureOf(error);
  }
}

/** 'works', or the first thing that is wrong with the stand-in. */
function judge(standIn, original, shared) {
  const lost = shared.filter((name) => read(standIn, name).type !== read(original, name).type);
  if (lost.length) return `loses ${lost.slice(0, 4).join(' ')}${lost.length > 4 ? ` and ${lost.length - 4} more` : ''}`;
  for (const [name, args] of Object.entries(USES)) {
    if (!shared.includes(name) || typeof original[name] !== 'function') continue;
    const failure = attempt(() => void standIn[name](...args));
    if (failure) return `${name}() ${failure}`;
  }
  return 'works';
}

/** The outcome of each treatment, by name. Only the members that `other` has too are judged: the rest are told of once. */
export function outcomesOf(object, other, page) {
  const others = membersOf(other);
  const shared = [...membersOf(object).keys()].filter((name) => others.has(name) && name !== 'constructor').sort();
  const outcomes = {
    'JSON.stringify': attempt(() => (JSON.stringify(object), 'works')),
    'angular.toJson': attempt(() => (page.angular.toJson(object), 'works')),
  };
  for (const [name, make] of Object.entries(STAND_INS))
    outcomes[name] = attempt(() => judge(make(object, page), object, shared));
  return outcomes;
}
