import type { IScope } from 'angular';
import type { Probe } from '../../hooks.ts';

export type Watcher = Parameters<Probe['watch']>[0];

export interface Scope extends IScope {
  $$childHead: Scope | null;
  $$nextSibling: Scope | null;
  $$asyncQueue?: unknown[];
}

/** What tells one line of a profile from another. The rows of a list share one. */
export interface Binding {
  expression: string;
  component: string | null;
}

export interface WatcherCost extends Binding {
  runs: number;
  changes: number;
  time: number;
}

export interface Digest {
  cause: string;
  passes: number;
  time: number;
}

export interface Finding {
  kind: 'never-changes' | 'large-deep-watch' | 'new-list' | 'idle-timer';
  subject: string;
  component: string | null;
  problem: string;
  mend: string;
  time: number;
}

/** Documented in types/inspector.d.ts. */
export interface Profile {
  version: 1;
  watchers: WatcherCost[];
  digests: Digest[];
  droppedDigests: number;
  findings: Finding[];
}
