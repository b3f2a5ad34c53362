/**
 * Gives a scenario its tools, and returns what it noted. It runs inside a frame, as scenarios do, so neither can use
 * anything from around it. `crashes` are the errors without a code that the scenario did not announce.
 */
export function play(scenario, input, helpers) {
  const notes = [];
  const crashes = [];
  const endings = [];

  const codeOf = (error) => /^\[\S+]/.exec(error.message);

  function show(value, depth = 0) {
    if (typeof value === 'function') return 'function';
    if (typeof value === 'string') return JSON.stringify(value);
    if (Object(value) !== value) return Object.is(value, -0) ? '-0' : String(value);
    // Our wording is our own, so errors count by their code.
    if (value instanceof Error) return `error ${codeOf(value) ?? (crashes.push(String(value)), value.name)}`;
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
      // 1.8.3 leaves it on options that are selected no more: see select.test.ts.
      if (name === 'selected' && node.closest('select[ng-model]:not([multiple][ng-options])')) return '';
      if (name === 'name' && /^\d+$/.test(value)) return ' name';
      return ` ${name}='${name === 'class' ? value.trim().split(/\s+/).sort().join(' ') : value}'`;
    });
    return `<${node.localName}${attributes.sort().join('')}>${[...node.childNodes].map(markupOf).join('')}</>`;
  }

  const note = (...values) => void notes.push(withoutIds(values.map((value) => show(value)).join(' ')));

  /** Notes what each function returns or throws, under its own text. */
  function probe(...actions) {
    for (const action of actions) {
      const label = String(action).replace(/\s+/g, ' ').slice(6, 100);
      let outcome;
      try {
        outcome = action();
        if (action.mustThrow) crashes.push(`${label} did not throw`);
      } catch (error) {
        outcome = action.mustThrow && isFromFramework(error) ? `throws ${error.name}` : error;
      }
      const known = crashes.length;
      note(label, outcome);
      if (crashes.length > known) crashes[known] += `, in ${label}`;
    }
  }

  /** Announces, to `probe`, an action that makes the framework throw an error without a code. */
  const throws = (action) => Object.assign(action, { mustThrow: true });

  // Not every engine puts the names of evaluated scripts in a stack.
  const hasNamedStacks = new Error().stack.includes('twin-stage.js');
  const isFromFramework = (error) => !codeOf(error) && (!hasNamedStacks || error.stack.includes('twin-framework.js'));

  /** Timers wait for `flush()`, the address is `url`, and requests gather in `requests`: nothing leaves the frame. */
  function start(html = '', setup = () => {}, url = 'http://app.test/shop/') {
    const root = document.body.appendChild(document.createElement('div'));
    const [timers, requests, addressListeners] = [new Map(), [], []];
    let isVisiting = false;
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
      $delegate.url = (next, replaces) => {
        if (!next) return url;
        // Where 1.8.3 adds an entry to respell a visited address, we replace it: see history.test.ts.
        note('goes to', (url = next), isVisiting ? 'respelled' : Boolean(replaces));
        return $delegate;
      };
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
      visit(next) {
        [url, isVisiting] = [next, true];
        for (const listener of addressListeners) listener(next, null);
        isVisiting = false;
      },
    };
  }

  const fire = (node, type) => node.dispatchEvent(new Event(type, { bubbles: true, cancelable: true }));
  try {
    const result = scenario({ note, probe, throws, start, fire, ...helpers }, JSON.parse(input));
    return { notes, crashes, result };
  } finally {
    endings.forEach((end) => end());
  }
}
