import { expect, test, vi } from 'vitest';
import { runInFrame } from '../../../support/frame.ts';
import { startExtras } from './support.ts';

const expectText = (app, text) => vi.waitFor(() => expect(app.text()).toBe(text));
const nativeTask = () => new Promise((resolve) => setTimeout(resolve));
/** Waits for the native promises that are ready, and then for every digest that the app has scheduled. */
const quiet = (app) => nativeTask().then(() => new Promise((resolve) => app.get('$$testability').whenStable(resolve)));

function countDigests({ scope }) {
  const digest = vi.spyOn(scope, '$digest');
  return () => digest.mock.calls.length;
}

test.each([
  ['$timeout', (app) => app.get('$timeout')(() => 'a')],
  [
    '$http',
    (app) =>
      app
        .get('$http')
        .get(URL.createObjectURL(new Blob(['a'])))
        .then(({ data }) => data),
  ],
  ['a settled promise', (app) => app.get('$q').resolve('a')],
  ['Promise.all', (app) => Promise.all([app.get('$q').resolve('a')]).then(String)],
])('the view follows an await of %s, in code that nothing returns', async (_name, start) => {
  const app = startExtras('{{value}}');
  app.scope.value = await start(app);
  await expectText(app, 'a');
});

test('the digest comes after any depth of async functions, even if another digest comes between', async () => {
  const app = startExtras('{{value}}');
  const nested = async (depth) =>
    depth
      ? await nested(depth - 1)
      : await app
          .get('$timeout')()
          .then(() => 'a');
  const value = await nested(50);
  app.scope.$apply();
  app.scope.value = await Promise.resolve(value);
  await expectText(app, 'a');
});

test('a rejection that is caught updates the view, and is not reported', async () => {
  const app = startExtras('{{value}}');
  try {
    await app.get('$q').reject('refused');
  } catch (reason) {
    app.scope.value = reason;
  }
  await expectText(app, 'refused');
});

test('a change between a native await and a $q one shows while that waits', async () => {
  const app = startExtras('{{value}}');
  await quiet(app);
  void (async () => {
    await nativeTask();
    app.scope.value = 'waiting';
    await app.get('$q').defer().promise;
  })();
  await expectText(app, 'waiting');
});

test('a change between two native awaits shows only at the end', async () => {
  const gate = Promise.withResolvers();
  const app = startExtras('<button ng-click="go()">{{a}}{{b}}</button>');
  app.scope.go = async () => {
    await Promise.resolve();
    app.scope.a = 'a';
    app.scope.b = await gate.promise;
  };
  app.find('button').click();
  await quiet(app);
  expect([app.scope.a, app.text()]).toEqual(['a', '']);
  gate.resolve('b');
  await expectText(app, 'ab');
});

test.each([
  ['<button ng-click="go()"></button>', (app) => app.find('button').click()],
  ['<p ng-on-ping="go()"></p>', (app) => app.find('p').dispatchEvent(new Event('ping'))],
  ['<input type="checkbox" ng-model="on" ng-change="go()">', (app) => app.find('input').click()],
  ['<p ng-if="on" ng-rendered="go()"></p>', (app) => app.set({ on: true })],
])('a native promise from %s is followed by a digest', async (html, act) => {
  const app = startExtras(`${html}{{value}}`);
  await quiet(app);
  app.scope.go = async () =>
    (app.scope.value = await nativeTask()
      .then(nativeTask)
      .then(() => 'done'));
  act(app);
  await expectText(app, 'done');
});

test.each(['$onInit', '$onChanges', '$postLink', '$afterViewInit'])('an async %s updates the view', async (hook) => {
  const gate = Promise.withResolvers();
  class controller {
    async [hook]() {
      this.value = await gate.promise;
    }
  }
  const setup = (module) => module.component('myPart', { controller, template: '{{$ctrl.value}}' });
  const app = startExtras('<my-part></my-part>', { setup });
  await quiet(app);
  gate.resolve('done');
  await expectText(app, 'done');
});

test.each([
  ['thrown', () => Promise.reject(new Error('failed'))],
  ['from $q', (app) => app.get('$q').reject(new Error('failed'))],
])('a rejection (%s) is reported once, and the view still updates', async (_name, fail) => {
  const app = startExtras('<p ng-click="go()"><button ng-click="go()">{{value}}</button></p>');
  let running;
  const run = async () => {
    try {
      await fail(app);
    } finally {
      app.scope.value = 'over';
    }
  };
  app.scope.go = () => (running ??= run());
  app.find('button').click();
  await expectText(app, 'over');
  await quiet(app);
  expect(app.takeErrors()).toEqual(['failed']);
});

test('a handler that catches a ready $q rejection reports nothing, and one that nobody awaits is still reported', async () => {
  const app = startExtras('<button ng-click="go()">{{value}}</button>');
  const { reject } = app.get('$q');
  app.scope.go = async () => {
    reject(new Error('dropped'));
    try {
      await reject(new Error('caught')).then(String);
    } catch ({ message }) {
      app.scope.value = message;
    }
  };
  app.find('button').click();
  await quiet(app);
  expect([app.text(), app.takeErrors()]).toEqual(['caught', ['dropped']]);
});

test("follows another frame's promise", async () => {
  const frame = runInFrame([]);
  const app = startExtras('<button ng-click="go()"></button>');
  app.scope.go = () => frame.Promise.reject('far');
  app.find('button').click();
  await quiet(app);
  expect(app.takeErrors()).toEqual(['far']);
  frame.frameElement.remove();
});

test('a hundred awaits that end together share one digest', async () => {
  const app = startExtras('{{count}}', { data: { count: 0 } });
  const gate = app.get('$q').defer();
  for (let index = 0; index < 100; index++) void (async () => (await gate.promise, app.scope.count++))();
  await quiet(app);
  app.scope.$apply(gate.resolve);
  const digests = countDigests(app);
  await quiet(app);
  expect([app.text(), digests()]).toEqual(['100', 1]);
});

test('code without await gets no extra digest, and nor does a quiet $timeout', async () => {
  const app = startExtras('<button ng-click="go()"></button>');
  await quiet(app);
  const digests = countDigests(app);
  app.scope.go = () =>
    app
      .get('$q')
      .resolve(1)
      .then((n) => n)
      .then(Math.abs)
      .then(Math.abs.bind(null));
  app.find('button').click();
  await app.get('$timeout')(() => {}, 0, false);
  await quiet(app);
  expect(digests()).toBe(1);
});

test("patches no global, and no other app's promises", () => {
  const thenOf = (modules) => String(angular.injector(modules).get('$q').prototype.then);
  const [native, plain] = [Promise.prototype.then, thenOf(['ng'])];
  expect(thenOf(['ng', 'ngExtras'])).not.toBe(plain);
  expect([Promise.prototype.then, thenOf(['ng'])]).toEqual([native, plain]);
});

test('progress callbacks still work', () => {
  const app = startExtras();
  const [job, progress] = [app.get('$q').defer(), vi.fn()];
  job.promise.then(null, null, progress);
  app.scope.$apply(() => job.notify(50));
  expect(progress.mock.calls).toEqual([[50]]);
});

test.each([
  ['$timeout', (app) => app.get('$timeout')(() => null.missing)],
  ['$templateRequest', (app) => app.get('$templateRequest')(app.get('$sce').trustAsResourceUrl('blob:gone'))],
])('an awaited failure that %s reports itself is reported once', async (_, start) => {
  const app = startExtras('<button ng-click="go()"></button>');
  let result;
  app.scope.go = () => (result = (async () => void (await start(app)))());
  app.find('button').click();
  await expect(result).rejects.toThrow();
  await quiet(app);
  expect(app.takeErrors()).toHaveLength(1);
});
