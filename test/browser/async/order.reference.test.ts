// Apps come to rely on which of two chains gets ahead, so every callback must take the same number of turns.
import fc from 'fast-check';
import { oneOf, sameForAll, some } from '../../support/twins.ts';

const { chain: anyChain } = fc.letrec((tie) => ({
  chain: fc.record({
    source: oneOf('value', 'rejection', 'early', 'late', 'thenable', 'adopted'),
    links: fc.oneof({ maxDepth: 3 }, fc.constant([]), some(tie('link'), 4, 1), some(tie('link'), 2, 1)),
  }),
  link: fc.record({
    method: oneOf('then', 'both', 'catch', 'finally', 'progress', 'all', 'race', 'fork'),
    ending: oneOf('value', 'throw', 'chain', 'chain', 'notify', 'settle'),
    inner: tie('chain'),
  }),
}));

function run({ note, start }, { chains, isRejected }) {
  const { get, scope } = start();
  const q = get('$q');
  const [early, late] = [q.defer(), q.defer()];
  let count = 0;

  function build({ source, links }) {
    const first = {
      value: () => q.resolve(++count),
      rejection: () => q.reject(++count),
      early: () => early.promise,
      late: () => late.promise,
      // oxlint-disable-next-line no-thenable -- it stands for another library's promise
      thenable: () => q.when({ then: (resolve, _reject, notify) => (notify('soon'), resolve(early.promise)) }),
      adopted: () => q((resolve) => resolve(late.promise)),
    }[source]();
    return links.reduce(extend, first);
  }

  function extend(promise, { method, ending, inner }) {
    const id = ++count;
    function callback(value) {
      note(id, value);
      if (ending === 'throw') throw new Error('[test:failed]');
      if (ending === 'notify') late.notify(id);
      if (ending === 'settle') late.resolve(id);
      return ending === 'chain' ? build(inner) : id;
    }
    const onProgress = (news) => (note(id, 'progress', news), id);
    return {
      // oxlint-disable-next-line no-thenable -- a row of a table
      then: () => promise.then(callback),
      both: () => promise.then(callback, callback, onProgress),
      catch: () => promise.catch(callback),
      finally: () => promise.finally(callback, onProgress),
      progress: () => promise.then(null, null, onProgress),
      all: () => q.all([promise, build(inner)]),
      race: () => q.race([promise, build(inner)]),
      fork: () => (promise.then(callback), promise),
    }[method]();
  }

  const ends = chains.map(build);
  // A metronome, against which a chain that takes one turn more or less shows.
  const tick = (turn) => turn < 25 && scope.$evalAsync(() => (note('turn', turn), tick(turn + 1)));
  early.notify('started');
  early[isRejected ? 'reject' : 'resolve']('early');
  tick(0);
  scope.$digest();
  late.notify('nearly');
  late.resolve('late');
  tick(0);
  scope.$digest();
  note(ends.map(({ $$state }) => [$$state.status, $$state.value]));
}

sameForAll(
  'nested chains of promises call back in the same turns, and report the same rejections',
  fc.record({ chains: some(anyChain, 3, 1), isRejected: fc.boolean() }),
  run,
  { numRuns: 300 },
);
