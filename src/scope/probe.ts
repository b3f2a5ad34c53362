import type { Task } from '../util/types.ts';
import { sweep, type Pass, type Swept } from './sweep.ts';
import { Watcher, type ScopeData } from './watcher.ts';

/** Looks on while digests run. With one in place, every watcher takes the ordinary path, one at a time. */
export interface DigestProbe {
  /** Is told what is about to start a digest. `detail` is an event's expression, a request's address, or a timer's task. */
  expect(kind: 'event' | '$timeout' | '$interval' | '$http', detail: unknown): void;
  /** Must call `run`, which makes the passes of one digest. */
  digest(run: Task): void;
  pass(): void;
  /** Must call `check`, which reads the watcher and may call its listener, and return its result. */
  watch(watcher: Watcher, scope: ScopeData, check: () => boolean): boolean;
  /** Is told of a new value just before the listener is. */
  change(watcher: Watcher, value: unknown): void;
}

export interface DigestHooks {
  probe?: DigestProbe;
}

/** `sweep`, under a probe. */
export function probedSweep(probe: DigestProbe, { watchers, scope }: Swept, pass: Pass): boolean {
  for (let index = 0; index < watchers.length; index++) {
    const watcher = watchers[index];
    if (probe.watch(watcher, scope, () => sweep([watcher], scope, pass, 0))) return true;
  }
  return false;
}
