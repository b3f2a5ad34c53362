import type { IRootScopeService } from 'angular';
import type { MockFrames } from './frames.ts';
import type { AnyFunction, Provide } from './host.ts';

const RECORDED = ['enter', 'move', 'leave', 'addClass', 'removeClass', 'setClass', 'animate'] as const;
const FORWARDED = ['on', 'off', 'pin', 'enabled', 'cancel'] as const;

type Animate = Record<(typeof RECORDED | typeof FORWARDED)[number], AnyFunction>;
type Animator = { end(): void } | undefined;
type AnimatorFactory = (...args: unknown[]) => Animator;
type Driver = ReturnType<typeof trackAnimators>;

interface RecordedCall {
  event: string;
  element: unknown;
  /** The last argument, whatever it was. */
  options: unknown;
  args: unknown[];
}

interface MockAnimate extends Partial<Animate> {
  queue: RecordedCall[];
  readonly reflows: number;
  flush(mayBeIdle?: boolean): void;
  closeAndFlush(): void;
}

/** Remembers what `$animateCss` or `$$animateJs` hands out, to end it all on demand. */
function trackAnimators(create: AnimatorFactory | undefined) {
  const animators: Animator[] = [];
  function track(...args: unknown[]): Animator {
    const animator = create?.(...args);
    animators.push(animator);
    return animator;
  }
  return Object.assign(track, {
    $closeAndFlush(): void {
      for (const animator of animators.splice(0)) animator?.end();
    },
  });
}

function countReflows() {
  const reflow = Object.assign((): void => void reflow.totalReflows++, { totalReflows: 0 });
  return reflow;
}

/** Holds back the callbacks of finished animations, which otherwise wait for a frame. */
function holdCallbacks() {
  const held: (() => void)[] = [];
  const hold = (callback: () => void): void => void held.push(callback);
  return Object.assign(() => hold, {
    flush(): boolean {
      const hadAny = held.length > 0;
      while (held.length) held.shift()!();
      return hadAny;
    },
  });
}

function addAnimateControls(
  animate: Animate,
  root: IRootScopeService,
  frames: MockFrames,
  callbacks: ReturnType<typeof holdCallbacks>,
  reflow: ReturnType<typeof countReflows>,
  ...drivers: Driver[]
): MockAnimate {
  /** Runs one frame and the held callbacks, and says whether there was anything to run. */
  function step(): boolean {
    const hasFrame = frames.queue.length > 0;
    if (hasFrame) frames.flush();
    return callbacks.flush() || hasFrame;
  }

  function flush(mayBeIdle = false): void {
    root.$digest();
    let steps = 0;
    while (step()) steps++;
    if (!steps && !mayBeIdle) throw new Error('No pending animations. Start one before flushing.');
    root.$digest();
  }

  const mock: MockAnimate = {
    queue: [],
    get reflows(): number {
      return reflow.totalReflows;
    },
    flush,
    closeAndFlush(): void {
      mock.flush(true);
      for (const driver of drivers) driver.$closeAndFlush();
      mock.flush();
    },
  };
  for (const method of FORWARDED) mock[method] = (...args) => animate[method](...args);
  for (const event of RECORDED) {
    mock[event] = (...args) => {
      mock.queue.push({ event, args, element: args[0], options: args.at(-1) });
      return animate[event](...args);
    };
  }
  return mock;
}

export function mockAnimations(provide: Provide): void {
  provide.factory('$$forceReflow', [countReflows]);
  provide.factory('$$animateAsyncRun', [holdCallbacks]);
  const drivers = ['$animateCss', '$$animateJs'];
  for (const driver of drivers) provide.decorator(driver, ['$delegate', trackAnimators]);
  const services = ['$delegate', '$rootScope', '$$rAF', '$$animateAsyncRun', '$$forceReflow', ...drivers];
  provide.decorator('$animate', [...services, addAnimateControls]);
}
