// ngAnimateMock. Whatever an animation would do later is put on a backlog, which the test works off.
import type { IRootScopeService } from 'angular';
import type { MockFrames } from './frames.ts';
import type { AnyFunction, Injector, Provide } from './host.ts';

type Service = AnyFunction & Record<string, unknown>;

interface Backlog {
  add(task: () => void): void;
  /** Runs the tasks, and tells whether there were any. */
  workOff(): boolean;
}

function createBacklog(): Backlog {
  const tasks: (() => void)[] = [];
  return {
    add: (task) => void tasks.push(task),
    workOff() {
      const hadAny = tasks.length > 0;
      while (tasks.length) tasks.shift()!();
      return hadAny;
    },
  };
}

/** A maker of animations that can end all that it has made. */
function closable(make: AnyFunction | undefined): Service {
  const endings = createBacklog();
  function makeAndNote(this: unknown, ...args: unknown[]): unknown {
    const animation = make?.apply(this, args) as { end(): void } | undefined;
    if (animation) endings.add(() => animation.end());
    return animation;
  }
  return Object.assign(makeAndNote as Service, { $closeAndFlush: () => void endings.workOff() });
}

/** Stands for `$$animateAsyncRun`: its gates open when the test says so. */
function heldGates(): object {
  const { add, workOff } = createBacklog();
  return Object.assign(() => add, { flush: workOff });
}

function countedReflows(): object {
  const reflow = Object.assign(() => void reflow.totalReflows++, { totalReflows: 0 });
  return reflow;
}

const PASSED_ON = ['cancel', 'on', 'off', 'pin', 'enabled'];
const RECORDED = ['animate', 'enter', 'leave', 'move', 'addClass', 'removeClass', 'setClass'];

function recording(real: Record<string, AnyFunction>, injector: Injector): object {
  const root = injector.get<IRootScopeService>('$rootScope');
  const frames = injector.get<MockFrames>('$$rAF');
  const gates = injector.get<{ flush(): boolean }>('$$animateAsyncRun');
  const reflow = injector.get<{ totalReflows: number }>('$$forceReflow');
  const makers = ['$animateCss', '$$animateJs'].map((name) => injector.get<{ $closeAndFlush(): void }>(name));

  /** A frame may leave work for the gates, and they for a frame. */
  function step(): boolean {
    const hasFrame = frames.queue.length > 0;
    if (hasFrame) frames.flush();
    return gates.flush() || hasFrame;
  }

  const mock = {
    queue: [] as object[],
    get reflows(): number {
      return reflow.totalReflows;
    },
    flush(mayBeIdle?: boolean): void {
      root.$digest();
      if (!step() && !mayBeIdle) throw new Error('No pending animations ready to be closed or flushed');
      while (step());
      root.$digest();
    },
    closeAndFlush(): void {
      mock.flush(true);
      for (const maker of makers) maker.$closeAndFlush();
      mock.flush();
    },
  };

  const methods: Record<string, unknown> = mock;
  for (const name of PASSED_ON) methods[name] = real[name];
  for (const event of RECORDED) {
    methods[event] = function (): unknown {
      // Suites read the call's own `arguments`.
      // oxlint-disable-next-line prefer-rest-params
      const args = arguments;
      mock.queue.push({ event, element: args[0], options: args[args.length - 1], args });
      return Reflect.apply(real[event], real, args);
    };
  }
  return mock;
}

export function mockAnimations(provide: Provide): void {
  provide.factory('$$forceReflow', [countedReflows]);
  provide.factory('$$animateAsyncRun', [heldGates]);
  for (const name of ['$animateCss', '$$animateJs']) provide.decorator(name, ['$delegate', closable]);
  provide.decorator('$animate', ['$delegate', '$injector', recording]);
}
