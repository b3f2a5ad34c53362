// Times one app's digests and watchers, and tells a log of them.
import type { Probe } from '../../../hooks.ts';
import type { App } from '../page/apps.ts';
import { ownerNames } from '../page/components.ts';
import { scopesUnder } from '../page/scopes.ts';
import { expressionOf } from '../page/watchers.ts';
import type { Binding, Digest, Scope, Watcher } from '../types.ts';
import { Causes, type Cause } from './causes.ts';
import { couldBeOneTime, isLarge, ListTap, mayMakeLists } from './symptoms.ts';

/** What is known of one watcher. It goes when the watcher does. */
export interface Subject extends Binding {
  key: string;
  hasValue: boolean;
  couldBeOneTime: boolean;
  isDeep: boolean;
  isLarge: boolean;
  lists: ListTap | undefined;
}

export interface TimedDigest extends Digest {
  kind: Cause['kind'];
  start: number;
  /** Whether any listener was called. */
  hadEffect: boolean;
}

export interface Log {
  addRun(subject: Subject, time: number, hasChanged: boolean): void;
  addDigest(digest: TimedDigest): void;
}

export function createProbe({ root, internals }: App, log: Log): Probe {
  const causes = new Causes(root);
  const ownerOf = ownerNames();
  const subjects = new WeakMap<Watcher, Subject>();
  let current: TimedDigest | undefined;
  let hasNewValue = false;
  /** The time in this digest that went on getting to know watchers, which is not the app's. */
  let overhead = 0;

  function meet(watcher: Watcher, scope: Scope, hasValue: boolean): Subject {
    const expression = expressionOf(watcher);
    const component = ownerOf(scope);
    const isDeep = internals.isDeep(watcher);
    const subject: Subject = {
      expression,
      component,
      key: `${component}\n${expression}`,
      hasValue,
      couldBeOneTime: couldBeOneTime(watcher),
      isDeep,
      isLarge: isDeep && isLarge(watcher.last),
      lists: mayMakeLists(watcher) ? new ListTap(watcher) : undefined,
    };
    subjects.set(watcher, subject);
    return subject;
  }

  function untimed<Result>(work: () => Result): Result {
    const start = performance.now();
    const result = work();
    overhead += performance.now() - start;
    return result;
  }

  for (const scope of scopesUnder(root)) for (const watcher of internals.watchersOf(scope)) meet(watcher, scope, true);

  return {
    expect: (kind, detail) => causes.expect(kind, detail),
    digest(run) {
      const { kind, text } = causes.take();
      const digest = (current = { kind, cause: text, start: performance.now(), passes: 0, time: 0, hadEffect: false });
      overhead = 0;
      try {
        run();
      } finally {
        current = undefined;
        log.addDigest({ ...digest, time: Math.max(0, performance.now() - digest.start - overhead) });
      }
    },
    pass() {
      if (current) current.passes++;
    },
    watch(watcher, scope, check) {
      if (watcher.isRetired) return check();
      const subject = subjects.get(watcher) ?? untimed(() => meet(watcher, scope as unknown as Scope, false));
      hasNewValue = false;
      subject.lists?.attach();
      const start = performance.now();
      try {
        return check();
      } finally {
        const time = performance.now() - start;
        subject.lists?.detach();
        if (hasNewValue && subject.isDeep && !subject.isLarge) subject.isLarge = untimed(() => isLarge(watcher.last));
        log.addRun(subject, time, hasNewValue && subject.hasValue);
        subject.hasValue ||= hasNewValue;
      }
    },
    change() {
      hasNewValue = true;
      if (current) current.hadEffect = true;
    },
  };
}
