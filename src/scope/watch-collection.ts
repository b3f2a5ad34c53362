import type { Task } from '../util/types.ts';
import { shallowComparer } from './comparers.ts';
import type { Scope } from './scope.ts';
import type { WatchListener } from './watcher.ts';

/** `$watchCollection` as a plain `$watch` of a revision number, so that a spy or a wrapper on `$watch` sees it too. */
export function watchRevisions(scope: Scope, source: unknown, listener: WatchListener): Task {
  let revision = 0;
  let current: unknown;
  let seen: unknown;
  let reported: unknown;

  function revisionOf(value: unknown): number {
    current = value;
    if (revision && shallowComparer.matches(value, seen)) return revision;
    seen = shallowComparer.snapshot(value);
    return ++revision;
  }
  revisionOf.$stateful = true;

  return scope.$watch(scope.$$node.digest.parse(source, revisionOf), (latest, earlier) => {
    const before = latest === earlier ? current : reported;
    reported = seen;
    listener(current, before, scope);
  });
}
