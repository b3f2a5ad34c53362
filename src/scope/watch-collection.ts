import type { Task } from '../util/types.ts';
import { shallowComparer } from './comparers.ts';
import type { Scope, WatchListener } from './types.ts';

/** A listener that takes the previous value gets the collection as it left it, since it may sort or fill it. */
export function withOwnPrevious(listener: WatchListener): WatchListener {
  if (listener.length < 2) return listener;
  let left: [unknown] | undefined;
  return (value, _previous, scope) => {
    try {
      listener(value, left ? left[0] : value, scope);
    } finally {
      left = [shallowComparer.snapshot(value)];
    }
  };
}

/** `$watchCollection` as a plain `$watch` of a revision number, so that a spy or a wrapper on `$watch` sees it too. */
export function watchRevisions(scope: Scope, source: unknown, listener: WatchListener): Task {
  let revision = 0;
  let current: unknown;
  let snapshot: unknown;
  let reported: unknown;

  function revisionOf(value: unknown): number {
    current = value;
    if (revision && shallowComparer.matches(value, snapshot)) return revision;
    snapshot = shallowComparer.snapshot(value);
    return ++revision;
  }
  revisionOf.$stateful = true;

  return scope.$watch(scope.$$digest.parse(source, revisionOf), (latest, earlier) => {
    const before = latest === earlier ? current : reported;
    reported = snapshot;
    listener(current, before, scope);
  });
}
