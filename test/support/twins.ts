// Plays one scenario on our build and on AngularJS 1.8.3, each in a frame of its own, and compares what they note.
import ourSource from '@dist/angular?raw';
import referenceSource from 'angular/angular.min.js?raw';
import fc from 'fast-check';
import jQuerySource from 'jquery/dist/jquery.min.js?raw';
import { expect, it } from 'vitest';
import { runInFrame } from './frame.ts';

/** Runs inside a frame, as scenarios do, so neither can use anything from around it. */
function play(scenario, input) {
  const notes = [];
  const endings = [];

  function show(value, depth = 0) {
    if (typeof value === 'function') return 'function';
    if (typeof value === 'string') return JSON.stringify(value);
    if (Object(value) !== value) return Object.is(value, -0) ? '-0' : String(value);
    // Our wording is our own, so errors count by their code.
    if (value instanceof Error) return `error ${/^\[\S+]/.exec(value.message) ?? value.name}`;
    if (value instanceof Date) return `date ${value.getTime()}`;
    if (value instanceof Node) return value.outerHTML ?? `${value.nodeName} ${value.nodeValue}`;
    if (value.window === value) return 'window';
    if (value.$watch) return 'scope';
    if (depth > 5) return '…';
    if (value instanceof angular.element) return `$${show(Array.from(value), depth)}`;
    if (Array.isArray(value)) return `[${Array.from(value, (item) => show(item, depth + 1))}]`;
    const keys = Object.keys(value).filter((key) => !key.startsWith('$$'));
    return `{${keys.map((key) => `${key}:${show(value[key], depth + 1)}`)}}`;
  }

  // Generated ids differ, and the order of attributes and classes means nothing.
  const withoutIds = (text) => text.replace(/object:\d+/g, 'object:n');
  function markupOf(node) {
    if (node.nodeType !== 1) return node.nodeType === 8 ? `<!--${node.nodeValue}-->` : node.nodeValue;
    const attributes = [...node.attributes].map(({ name, value }) => {
      if (name === 'name' && /^\d+$/.test(value)) return ' name';
      return ` ${name}='${name === 'class' ? value.trim().split(/\s+/).sort().join(' ') : value}'`;
    });
    return `<${node.localName}${attributes.sort().join('')}>${[...node.childNodes].map(markupOf).join('')}</>`;
  }

  const note = (...values) => void notes.push(withoutIds(values.map((value) => show(value)).join(' ')));

  /** Notes what each function returns or throws, under its own text. */
  function probe(...actions) {
    for (const action of actions) {
      let outcome;
      try {
        outcome = action();
      } catch (error) {
        outcome = error;
      }
      note(String(action).replace(/\s+/g, ' ').slice(6, 100), outcome);
    }
  }

  /** Timers wait for `flush()`, the address is `url`, and requests gather in `requests`: nothing leaves the frame. */
  function start(html = '', setup = () => {}, url = 'http://app.test/shop/') {
    const root = document.body.appendChild(document.createElement('div'));
    const [timers, requests, addressListeners] = [new Map(), [], []];
    root.innerHTML = html;
    const module = angular.module(`twin${(window.appCount = (window.appCount ?? 0) + 1)}`, []);
    module.value('$exceptionHandler', (error) => note('reported', typeof error === 'string' ? 'text' : error));
    module.value('$httpBackend', (method, url, body, respond, headers, ...rest) => {
      requests.push({ method, url, body, respond, headers, rest });
    });
    module.decorator('$browser', ($delegate) => {
      let count = 0;
      $delegate.defer = (task) => (timers.set(++count, task), count);
      $delegate.defer.cancel = (timer) => timers.delete(timer);
      $delegate.url = (next, replaces) => (next ? (note('goes to', (url = next), Boolean(replaces)), $delegate) : url);
      $delegate.onUrlChange = (listener) => addressListeners.push(listener);
      $delegate.baseHref = () => '/shop/';
      return $delegate;
    });
    setup(module);
    const { get } = angular.bootstrap(root, [module.name]);
    const scope = get('$rootScope');
    endings.push(() => (scope.$destroy(), root.remove()));
    return {
      root,
      scope,
      get,
      requests,
      find: (selector) => root.querySelector(selector),
      model: (selector = '[ng-model]') => angular.element(root.querySelector(selector)).controller('ngModel'),
      look: () => note([...root.childNodes].map(markupOf).join('')),
      set: (values) => scope.$apply(() => Object.assign(scope, values)),
      flush: () => [...timers].forEach(([timer, task]) => timers.delete(timer) && task()),
      visit: (next) => ((url = next), addressListeners.forEach((listener) => listener(next, null))),
    };
  }

  const fire = (node, type) => node.dispatchEvent(new Event(type, { bubbles: true, cancelable: true }));
  try {
    scenario({ note, probe, start, fire }, JSON.parse(input));
  } finally {
    endings.forEach((end) => end());
  }
  return notes;
}

const frames = new Map();

function notesOf(source, scenario, input, { noUnsafeEval = false, withJQuery = false }) {
  const key = `${source === ourSource} ${withJQuery}`;
  if (!frames.has(key)) frames.set(key, runInFrame(withJQuery ? [jQuerySource, source] : [source]));
  const frame = frames.get(key);
  frame.angular.$$csp().noUnsafeEval = noUnsafeEval;
  return [...frame.eval(`(${play})`)(frame.eval(`(${scenario})`), JSON.stringify(input))];
}

export function expectSame(scenario, input = null, options = {}) {
  const expected = notesOf(referenceSource, scenario, input, { ...options, noUnsafeEval: false });
  expect(expected).not.toEqual([]);
  expect(notesOf(ourSource, scenario, input, options)).toEqual(expected);
}

/** A test that passes when the scenario goes as it does on 1.8.3. */
export const same = (name, scenario) => it(name, () => expectSame(scenario));

/** Like `same`, for each generated input. `breaksReference(play)` leaves out those that meet a fault of 1.8.3's. */
export function sameForAll(name, inputs, scenario, { numRuns = 200, breaksReference, ...options } = {}) {
  const property = fc.property(inputs, (input) => {
    if (breaksReference) fc.pre(!breaksReference(() => notesOf(referenceSource, scenario, input, {})));
    expectSame(scenario, input, options);
  });
  it(name, () => fc.assert(property, { seed: 2, numRuns }), 120_000);
}

export const oneOf = (...values) => fc.constantFrom(...values);
export const some = (item, maxLength, minLength = 0) => fc.array(item, { minLength, maxLength, size: 'max' });
