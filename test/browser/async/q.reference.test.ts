import fc from 'fast-check';
import { oneOf, same, sameForAll, some } from '../../support/twins.ts';

same('$q treats odd arguments alike', ({ probe, start }) => {
  const { get, scope } = start();
  const q = get('$q');
  const settled = (promise) => (promise.catch(angular.noop), scope.$digest(), promise.$$state.value);
  probe(
    () => [
      settled(q.all()),
      settled(q.all(null)),
      settled(q.all('ab')),
      settled(q.all(q.when(1))),
      settled(q.all({ 0: 1, length: 1 })),
    ],
    () => [new q(angular.noop) instanceof q, q.when() instanceof q, angular.toJson(q.when(1)), q.when === q.resolve],
    () =>
      q(() => {
        throw new Error('[a:b]');
      }),
    () => settled(angular.copy(q.when(1)).then((value) => value)),
  );
});

function chain({ note, start }, steps) {
  const { get, scope } = start();
  const q = get('$q');
  const deferreds = [q.defer(), q.defer()];
  const promises = [...deferreds.map(({ promise }) => promise), q.resolve('ready')];
  steps.forEach(([action, a, b], step) => {
    const [first, second] = [promises.at(-1 - (a % promises.length)), promises[b % promises.length]];
    const seen = (result) => (value) => (note(step, value), result);
    const fail = () => {
      note(step);
      throw new Error('[test:failed]');
    };
    const made = {
      value: () => first.then(seen(step), null, seen('progress')),
      follow: () => first.then(seen(second)),
      fail: () => first.then(fail),
      catch: () => first.catch(seen(step)),
      finally: () => first.finally(seen(b % 2 ? second : undefined)),
      all: () => q.all(b % 2 ? [first, second, 1] : { first, second }),
      race: () => q.race([first, second]),
      when: () => q.when(first, seen(step)),
      rejected: () => q.reject(step),
      resolve: () => deferreds[a % 2].resolve(a === 0 ? deferreds[1].promise : step),
      reject: () => deferreds[a % 2].reject(step),
      notify: () => deferreds[a % 2].notify(step),
      async: () => scope.$evalAsync(() => note('async', step)),
      digest: () => scope.$digest(),
    }[action]();
    if (made) promises.push(made);
  });
  scope.$digest();
  note(promises.map(({ $$state }) => [$$state.status, $$state.value]));
}

const ACTIONS =
  'value follow fail catch finally all race when rejected resolve resolve reject notify async digest'.split(' ');
sameForAll('$q runs callbacks in the same order', some(fc.tuple(oneOf(...ACTIONS), fc.nat(3), fc.nat(9)), 12), chain, {
  numRuns: 300,
});
