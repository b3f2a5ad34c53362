// Walks the objects of two builds side by side, from the named specimens outwards, and lists where they differ.
import { APPS } from './apps.ts';
import { nameOf } from './listing.ts';
import { ancestryOf, isAssignable, isObject, membersOf, typeOf } from './members.ts';
import { loadPage } from './pages.ts';
import { namesRegistered, registeredSpecimens } from './registered.ts';
import { outcomesOf } from './treatments.ts';

/** How many steps the walk takes from a specimen, and how many items of a list it looks at. */
const [MAX_DEPTH, MAX_ITEMS] = [3, 4];
/** Counters and addresses, whose values mean nothing. */
const ARBITRARY = /^(?:\$id|\$\$\w+Id|\$\$hashKey|stack|timeStamp|expando|\$\$counter|\d+)$/;

/** Where the walk stops: at what each part injects and registers, and at watchers other than the named ones. */
const ENDS = /\.(?:constructor|\$get|\$inject|controller|modules\.\w+|\$\$watchers\[\d+])$/;

const describe = (value) => (typeof value === 'function' ? `function/${value.length}` : typeOf(value));
const versus = (expected, actual) => `${expected} → ${actual}`;

/** A class in place of a function is a kind of its own, since only the modern build has those. */
const kindOf = (expected, actual) => (expected === 'function' && actual === 'class' ? 'class' : 'type');

/** The differences of one member, each as `[kind, detail]`. */
function* compareMember(name, pair, expected, actual) {
  if (!actual) return yield ['missing', describe(expected.value)];
  // An addition that no listing shows is in nobody's way.
  if (!expected) return actual.isListed && (yield ['added', describe(actual.value)]);
  if (expected.type !== actual.type) yield [kindOf(expected.type, actual.type), versus(expected.type, actual.type)];
  else if (!isObject(expected.value) && !ARBITRARY.test(name) && !Object.is(expected.value, actual.value))
    yield ['value', versus(...[expected, actual].map(({ value }) => JSON.stringify(value).slice(0, 40)))];
  if (expected.isListed !== actual.isListed) yield [actual.isListed ? 'shown to for-in' : 'hidden from for-in'];
  if (expected.isOwn !== actual.isOwn) yield [actual.isOwn ? 'own' : 'inherited'];
  if (isAssignable(pair.expected, name, expected) && !isAssignable(pair.actual, name, actual)) yield ['read-only'];
}

const isBrowsers = (value) => value.nodeType || value.window === value;
/** Scopes and element lists are all like those that are named. */
const isWorthEntering = (value) => isObject(value) && !isBrowsers(value) && !value.$watch && !value.triggerHandler;

function walk(specimens, report) {
  const seen = new Set(specimens.map(({ expected }) => expected));
  const queue = specimens.map((specimen) => ({ ...specimen, depth: 0 }));
  function enter({ depth }, subject, expected, actual) {
    if (depth === MAX_DEPTH || ENDS.test(subject)) return;
    if (seen.has(expected) || !isWorthEntering(expected) || typeOf(expected) !== typeOf(actual)) return;
    seen.add(expected);
    queue.push({ subject, expected, actual, depth: depth + 1 });
  }

  for (const pair of queue) {
    const { subject, expected, actual } = pair;
    const ancestries = [expected, actual].map(ancestryOf);
    if (ancestries[0] !== ancestries[1]) report(subject, '', 'prototype', versus(...ancestries));

    const expectedMembers = membersOf(expected);
    const actualMembers = membersOf(actual, expectedMembers);
    for (const name of new Set([...expectedMembers.keys(), ...actualMembers.keys()])) {
      const sides = [expectedMembers.get(name), actualMembers.get(name)];
      // The comparison of prototypes has told of that.
      if (name === 'constructor' && (ancestries[0] !== ancestries[1] || !sides.every(Boolean))) continue;
      for (const [kind, detail] of compareMember(name, pair, ...sides)) report(subject, name, kind, detail);
      enter(pair, `${subject}.${name}`, sides[0]?.value, sides[1]?.value);
    }

    if (!Array.isArray(expected)) continue;
    if (expected.length !== actual.length) report(subject, '', 'length', versus(expected.length, actual.length));
    else
      expected.slice(0, MAX_ITEMS).forEach((item, index) => enter(pair, `${subject}[${index}]`, item, actual[index]));
  }
  return queue.length;
}

function specimensOf(page, { build, modules }, names) {
  const app = build(
    page,
    modules.filter((name) => name !== 'ng'),
  );
  const registered = registeredSpecimens(app, names);
  app.scope.$digest();
  if (app.errors.length) throw new Error(`The app reported errors:\n${app.errors.join('\n')}`);
  return { ...registered, ...app.specimens };
}

function compareApp(app, pages, report) {
  const names = new Set(pages.flatMap(({ angular }) => namesRegistered(angular, app.before, app.modules)));
  const [expectedAll, actualAll] = pages.map((page) => specimensOf(page, app, [...names]));
  const specimens = [];
  for (const subject of new Set([...Object.keys(expectedAll), ...Object.keys(actualAll)])) {
    const [expected, actual] = [expectedAll[subject], actualAll[subject]];
    if (!(subject in actualAll)) report(subject, '', 'missing', describe(expected));
    else if (!(subject in expectedAll)) report(subject, '', 'added', describe(actual));
    else if (typeOf(expected) !== typeOf(actual))
      report(subject, '', kindOf(typeOf(expected), typeOf(actual)), versus(typeOf(expected), typeOf(actual)));
    else if (isObject(expected) && !isBrowsers(expected)) specimens.push({ subject, expected, actual });
  }
  const visited = walk(specimens, report);

  // Last, since a treatment may leave a mark. A function is never copied.
  for (const { subject, expected, actual } of specimens.filter((each) => typeof each.expected === 'object')) {
    const [before, after] = [outcomesOf(expected, actual, pages[0]), outcomesOf(actual, expected, pages[1])];
    // A program may rely on what works, and on an error that has a code.
    for (const name in before)
      if (before[name] !== after[name] && (before[name] === 'works' || before[name].includes('[')))
        report(subject, '', name, versus(before[name], after[name]));
  }
  return visited;
}

/** Each difference is `{ subject, member, kind, detail }`. `visited` counts the objects that were compared. */
export function compareSurfaces(referenceScripts, scripts) {
  const differences = new Map();
  let visited = 0;
  for (const app of APPS) {
    const pages = [referenceScripts, scripts].map(loadPage);
    function report(subject, member, kind, detail) {
      // Entries that are kept by a running number count as one.
      const difference = { subject: app.prefix + subject, member: member.replace(/^\d+$/, 'n'), kind, detail };
      differences.set(nameOf(difference), difference);
    }
    try {
      visited += compareApp(app, pages, report);
    } finally {
      for (const page of pages) page.frameElement.remove();
    }
  }
  return { differences: [...differences.values()], visited };
}
