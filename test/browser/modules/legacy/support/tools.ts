/**
 * What a scenario works with. This function and the scenario are both sent as text into the frame that holds the
 * AngularJS under test, so neither may refer to anything outside itself.
 */
export function createTools(firstModules) {
  const apps = [];

  // Releases before 1.5 cannot read the parameters of an arrow function. Those here take no services.
  const annotate = (value) => (typeof value === 'function' && !value.prototype && !value.length ? [value] : value);
  function withArrows(module) {
    for (const recipe of ['directive', 'filter']) {
      const register = module[recipe];
      module[recipe] = (name, factory) => register(name, annotate(factory));
    }
    return module;
  }

  /** A stand-in for `$httpBackend` that logs each request, and answers it at once with `reply(url)`. */
  const backend = (requests, reply) => (method, url, body, done, headers) => {
    requests.push({ method, url, body, headers });
    const [status, data] = reply(url);
    done(status, data, '', '');
  };

  function start(html = '', { modules = [], setup = (_module) => {}, data = {}, reply = (_url) => [200, ''] } = {}) {
    const root = document.body.appendChild(document.createElement('div'));
    root.innerHTML = html;
    const [errors, requests] = [[], []];
    const module = angular.module('app', [...firstModules, ...modules]);
    const codeOf = (error) => /^\[.+?\]/.exec(error?.message)?.[0] ?? String(error?.message ?? error);
    module.value('$exceptionHandler', (error) => void errors.push(codeOf(error)));
    if (reply) module.value('$httpBackend', backend(requests, reply));
    module.run(['$rootScope', (scope) => void Object.assign(scope, data)]);
    setup(withArrows(module));
    const injector = angular.bootstrap(root, [module.name]);
    const scope = injector.get('$rootScope');
    const find = (selector) => root.querySelector(selector);
    const all = (selector) => [...root.querySelectorAll(selector)];
    apps.push(injector);

    return {
      root,
      scope,
      errors,
      requests,
      find,
      all,
      get: (name) => injector.get(name),
      text: () => root.textContent.replace(/\s+/g, ' ').trim(),
      set: (values = {}) => void scope.$apply(() => Object.assign(scope, values)),
      model: (selector = '[ng-model]') => angular.element(find(selector)).controller('ngModel'),
      /** Each option as `value=text`, with a star on those that are selected. */
      options: () => all('option').map(({ value, text, selected }) => `${value}=${text}${selected ? '*' : ''}`),
      type(text, selector = 'input') {
        find(selector).value = text;
        find(selector).dispatchEvent(new Event('input', { bubbles: true }));
      },
      choose(...texts) {
        for (const option of all('option')) option.selected = texts.includes(option.text);
        find('select').dispatchEvent(new Event('change', { bubbles: true }));
      },
    };
  }

  /** The result of `action`, or the code of what it throws. */
  function attempt(action) {
    try {
      return action();
    } catch (error) {
      return `throws ${/^\[.+?\]/.exec(error?.message)?.[0] ?? error?.name}`;
    }
  }

  async function until(condition) {
    while (!condition()) await new Promise((resume) => setTimeout(resume));
  }

  /** Waits for three frames, in which anything that was scheduled for the next one has run, and what that scheduled. */
  async function frames() {
    for (let count = 0; count < 3; count++) await new Promise((resume) => requestAnimationFrame(resume));
  }

  /** An app with ngAnimate that is ready to animate. `played` logs the JavaScript animations of the class `fade`. */
  async function startAnimated(html = '') {
    const played = [];
    const play =
      (event) =>
      (element, ...rest) => {
        played.push(`${event} ${element[0].localName}`);
        requestAnimationFrame(() => rest.find(angular.isFunction)());
      };
    const fade = () =>
      Object.fromEntries(['enter', 'leave', 'addClass', 'removeClass'].map((event) => [event, play(event)]));
    const app = start(html, {
      modules: ['ngAnimate'],
      setup: (module) => module.animation('.fade', [fade]),
      reply: () => [200, 'part'],
    });
    async function settled() {
      await frames();
      await until(() => !app.find('.ng-animate'));
      await frames();
    }
    app.set();
    await settled();
    app.set();
    return { ...app, played, settled };
  }

  return { start, startAnimated, attempt, until, frames, apps };
}
