import type { Task } from '../util/types.ts';
import { Digest } from './digest.ts';
import { ScopeNode } from './node.ts';

export type WatchListener<Value = unknown> = (value: Value, previous: Value, scope: Scope) => void;

export interface ScopeEvent {
  name: string;
  targetScope: Scope;
  currentScope: Scope | null;
  defaultPrevented: boolean;
  preventDefault(): void;
  stopPropagation?(): void;
}

export type ScopeListener = (event: ScopeEvent, ...args: never[]) => unknown;

/** A scope is the app's data and this API. All of its own state is on its node. */
export interface Scope {
  [name: string]: unknown;
  $id: number;
  $parent: Scope | null;
  $root: Scope | null;
  /** Not enumerable, since apps copy one scope's properties onto another. */
  readonly $$node: ScopeNode;
  readonly $$digest: Digest;
  $new(isolate?: boolean, parent?: Scope | null): Scope;
  $watch<Value>(source: unknown, listener?: WatchListener<Value> | null, deep?: boolean): Task;
  $watchCollection<Value>(source: unknown, listener: WatchListener<Value>): Task;
  $watchGroup(sources: unknown[], listener: WatchListener<unknown[]>): Task;
  $digest(): void;
  $suspend(): void;
  $resume(): void;
  $isSuspended(): boolean;
  $eval(source?: unknown, locals?: unknown): unknown;
  $evalAsync(source?: unknown, locals?: unknown): void;
  $apply(source?: unknown): unknown;
  $applyAsync(source?: unknown): void;
  $$postDigest(task: Task): void;
  $on(name: string, listener: ScopeListener): Task;
  $emit(name: string, ...args: unknown[]): ScopeEvent;
  $broadcast(name: string, ...args: unknown[]): ScopeEvent;
  $destroy(): void;
  $$phase: Digest['phase'];
  $$destroyed: boolean;
}

/** A scope's node, read without the cost of a first look at a new shape. */
export const nodeOf = (scope: Scope): ScopeNode => Reflect.get(scope, '$$node');

export const scopeOf = (node: ScopeNode): Scope => node.scope as Scope;
