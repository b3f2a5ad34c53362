// A recording sums up what the probes report, in bounded room. The probes are in place only while one is running.
import { onNewApp, runningApps, type App } from '../page/apps.ts';
import type { Profile, WatcherCost } from '../types.ts';
import { findingsOf, type Tally } from './findings.ts';
import { createProbe, type Log, type Subject, type TimedDigest } from './probe.ts';

const MOST_DIGESTS = 5000;
const MOST_BINDINGS = 5000;
const OTHERS = '(other watchers)';

let running: Recording[] = [];

const everyRecording: Log = {
  addRun(subject, time, hasChanged) {
    for (const recording of running) recording.addRun(subject, time, hasChanged);
  },
  addDigest(digest) {
    for (const recording of running) recording.addDigest(digest);
  },
};

function probe(app: App): void {
  if (running.length) app.hooks.probe ??= createProbe(app, everyRecording);
}

/** The clock is never finer than a microsecond. */
const rounded = (time: number): number => Math.round(time * 1000) / 1000;

export class Recording implements Log {
  readonly start = performance.now();
  readonly digests: TimedDigest[] = [];
  readonly #tallies = new Map<string, Tally>();
  #digestCount = 0;
  #profile: Profile | undefined;

  constructor() {
    running = [...running, this];
    onNewApp(probe);
    runningApps().forEach(probe);
  }

  get digestCount(): number {
    return this.#digestCount;
  }

  addRun(subject: Subject, time: number, hasChanged: boolean): void {
    const tally = this.#tallies.get(subject.key) ?? this.#open(subject);
    tally.runs++;
    tally.time += time;
    if (hasChanged) tally.changes++;
    if (tally.lastDigest !== this.#digestCount) tally.digests++;
    tally.lastDigest = this.#digestCount;
    tally.couldBeOneTime &&= subject.couldBeOneTime;
    tally.isLarge ||= subject.isLarge;
    tally.makesNewLists ||= subject.lists?.makesNewLists ?? false;
  }

  addDigest(digest: TimedDigest): void {
    this.#digestCount++;
    if (this.digests.push(digest) > MOST_DIGESTS) this.digests.shift();
  }

  #open(subject: Subject): Tally {
    const isFull = this.#tallies.size >= MOST_BINDINGS;
    const { key, expression, component } = isFull ? { key: OTHERS, expression: OTHERS, component: null } : subject;
    const tally = this.#tallies.get(key) ?? {
      ...{ expression, component, runs: 0, changes: 0, time: 0, digests: 0, lastDigest: -1 },
      ...{ couldBeOneTime: true, isLarge: false, makesNewLists: false },
    };
    this.#tallies.set(key, tally);
    return tally;
  }

  /** What has been recorded so far. */
  profile(): Profile {
    const tallies = [...this.#tallies.values()].sort((a, b) => b.time - a.time || b.runs - a.runs);
    const named = tallies.filter(({ expression }) => expression !== OTHERS);
    return {
      version: 1,
      watchers: tallies.map(({ expression, component, runs, changes, time }): WatcherCost => ({
        expression,
        component,
        runs,
        changes,
        time: rounded(time),
      })),
      digests: this.digests.map(({ cause, passes, time }) => ({ cause, passes, time: rounded(time) })),
      droppedDigests: this.#digestCount - this.digests.length,
      findings: findingsOf(named, this.digests).map((finding) => ({ ...finding, time: rounded(finding.time) })),
    };
  }

  stop(): Profile {
    if (this.#profile) return this.#profile;
    running = running.filter((other) => other !== this);
    if (!running.length) for (const { hooks } of runningApps()) hooks.probe = undefined;
    return (this.#profile = this.profile());
  }
}
