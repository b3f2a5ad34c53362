// Names what started a digest. The core announces events, timers and requests; for the rest there is the call stack.
import type { Probe } from '../../../hooks.ts';
import { attributeOf } from '../page/nodes.ts';
import { clip, nameOfFunction } from '../text.ts';
import type { Scope } from '../types.ts';

type Kind = Parameters<Probe['expect']>[0];

export interface Cause {
  kind: Kind | 'call';
  text: string;
}

interface Frame {
  name: string;
  file: string;
  line: string;
}

const LONGEST_CAUSE = 300;
const FRAMES_WANTED = 30;

const cause = (kind: Cause['kind'], ...parts: (string | undefined)[]): Cause => ({
  kind,
  text: clip(parts.filter(Boolean).join(': '), LONGEST_CAUSE),
});

/** Chromium writes `at name (file:1:2)` or `at file:1:2`, and the others `name@file:1:2`. */
function parseFrame(text: string): Frame[] {
  const pieces = text.trim().split(':');
  const [line] = pieces.splice(-2);
  const head = pieces.join(':');
  if (!head) return [];
  const isChromium = head.startsWith('at ');
  const split = head.indexOf(isChromium ? ' (' : '@');
  const name = split < 0 ? '' : head.slice(isChromium ? 3 : 0, split);
  return [{ name, file: head.slice(split < 0 ? 3 : split + (isChromium ? 2 : 1)), line }];
}

function callStack(): Frame[] {
  const errors = Error as { stackTraceLimit?: number };
  const limit = errors.stackTraceLimit;
  if (limit !== undefined) errors.stackTraceLimit = FRAMES_WANTED;
  const { stack } = new Error();
  if (limit !== undefined) errors.stackTraceLimit = limit;
  return String(stack).split('\n').flatMap(parseFrame);
}

function placeOf({ name, file, line }: Frame): string {
  const place = `${file.split('?')[0].split('/').pop() || 'the page'}:${line}`;
  return name && !name.endsWith('<anonymous>') ? `${name} (${place})` : place;
}

/** The field whose own listener is running, if `ng-model` is on it. */
function modelOf(event: Event | undefined): string | undefined {
  const target = event?.currentTarget as Element | null | undefined;
  return target?.attributes ? attributeOf(target, 'ngModel') : undefined;
}

export class Causes {
  readonly #root: Scope;
  #expected: { cause: Cause; event: Event | undefined } | undefined;
  /** A timer whose task digests by itself causes a second digest afterwards. */
  #runningTimer: Cause | undefined;

  constructor(root: Scope) {
    this.#root = root;
  }

  expect(kind: Kind, detail: unknown): void {
    // What happens on the way to a digest, or inside one, is not its cause.
    if (this.#root.$$phase) return;
    const { event } = window;
    if (kind === 'event') this.#expected = { cause: cause(kind, event?.type ?? kind, String(detail)), event };
    else if (kind === '$http') this.#expected = { cause: cause(kind, kind, String(detail)), event };
    else {
      const task = typeof detail === 'function' && detail !== angular.noop ? nameOfFunction(detail) : undefined;
      this.#expected = { cause: (this.#runningTimer = cause(kind, kind, task)), event };
      queueMicrotask(() => (this.#runningTimer = undefined));
    }
  }

  /** The cause of the digest that is starting. */
  take(): Cause {
    const expected = this.#expected;
    this.#expected = undefined;
    // An event on a destroyed scope is announced, and starts nothing.
    const isStale = expected?.cause.kind === 'event' && expected.event !== window.event;
    return expected && !isStale ? expected.cause : this.#fromStack();
  }

  #fromStack(): Cause {
    const { event } = window;
    const stack = callStack();
    const indexOf = (method: string): number => stack.findIndex(({ name }) => name.includes(method));
    const method = indexOf('$apply') >= 0 ? '$apply' : '$digest';
    const entry = indexOf(method);
    const callers = entry < 0 ? [] : stack.slice(entry + 1);
    const outsider = callers.find(({ file }) => file !== stack[entry].file);
    const model = modelOf(event);
    if (model) return cause('event', event!.type, model);
    if (!outsider) {
      if (this.#runningTimer) return this.#runningTimer;
      if (method === '$digest' && this.#root.$$asyncQueue?.length) return cause('call', '$evalAsync or a promise');
    }
    // In a bundle, the app and the core are one file.
    const caller = outsider ?? callers[0];
    return cause('call', event?.type, caller ? `${method} in ${placeOf(caller)}` : method);
  }
}
