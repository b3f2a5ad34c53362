import fc from 'fast-check';
import { oneOf, sameForAll, some } from '../../support/twins.ts';

/** Each step acts at once, or from inside the callback that the step before it registered. */
function act({ note, start }, steps) {
  const { scope: root, flush } = start();
  const scopes = [root.$new()];
  const stops = [];
  root.n = 0;
  function run(step) {
    if (step >= steps.length) return;
    const [action, target, nests] = steps[step];
    const scope = scopes[target % scopes.length];
    let hasNested = !nests;
    const callback = () => {
      note(step, action, root.n);
      if (hasNested) return;
      hasNested = true;
      run(step + 1);
    };
    const actions = {
      child: () => scopes.push(scope.$new()),
      isolate: () => scopes.push(scope.$new(true)),
      watch: () => stops.push(scope.$watch(() => root.n, callback)),
      spy: () => stops.push(scope.$watch(callback)),
      collection: () => stops.push(scope.$watchCollection(() => [root.n], callback)),
      group: () => stops.push(scope.$watchGroup([() => root.n, () => 1], callback)),
      on: () => stops.push(scope.$on('news', callback)),
      onDestroy: () => stops.push(scope.$on('$destroy', callback)),
      async: () => scope.$evalAsync(callback),
      later: () => scope.$applyAsync(callback),
      after: () => scope.$$postDigest(callback),
      stop: () => stops[target % stops.length]?.(),
      change: () => root.n++,
      destroy: () => target % scopes.length && scope.$destroy(),
      emit: () => root.$$phase || scope.$emit('news'),
      digest: () => root.$$phase || scopes[0].$digest(),
    };
    actions[action]();
  }
  steps.forEach((_, step) => steps[step - 1]?.[2] || run(step));
  for (const end of [() => root.$apply(), () => root.$broadcast('news'), () => root.$apply('n = n + 1'), flush]) {
    note('next');
    end();
  }
}

/** 1.8.3 crashes when certain scopes are destroyed under its walk. */
function losesItsPlace(play) {
  try {
    play();
    return false;
  } catch (error) {
    return error.message.includes('$$nextSibling');
  }
}

const ACTIONS =
  'child child isolate watch watch spy collection group on onDestroy async later after stop change destroy emit digest'.split(
    ' ',
  );
sameForAll(
  'watchers, listeners and queued tasks run in the same order',
  some(fc.tuple(oneOf(...ACTIONS), fc.nat(4), oneOf(false, false, true)), 14),
  act,
  { numRuns: 1200, breaksReference: losesItsPlace },
);
