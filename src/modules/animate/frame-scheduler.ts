import type { RequestFrame } from './types.ts';

type Task = () => void;

export interface ScheduleFrames {
  /** Runs the first list of tasks now, and each further list one frame after the one before. */
  (frames: Task[][]): void;
  /** Runs a task first thing in the next frame, in place of any that was waiting. */
  waitUntilQuiet(task: Task): void;
  /** The tasks of each frame to come. */
  queue: Task[][];
}

class FrameScheduler {
  readonly frames: Task[][] = [];
  private quietTask?: Task;
  private cancelRequest?: () => void;

  constructor(private readonly requestFrame: RequestFrame) {}

  schedule([now = [], ...later]: Task[][]): void {
    later.forEach((tasks, index) => (this.frames[index] = [...(this.frames[index] ?? []), ...tasks]));
    this.run(now);
  }

  waitUntilQuiet(task: Task): void {
    this.quietTask = task;
    this.cancelRequest?.();
    this.cancelRequest = this.requestFrame(this.onFrame);
  }

  private run(tasks: Task[], quietTask?: Task): void {
    try {
      quietTask?.();
      for (const task of tasks) task();
    } finally {
      // Even after the last list: tests under ngMock flush that frame, which throws if there is none.
      if (tasks.length || this.frames.length) this.cancelRequest ??= this.requestFrame(this.onFrame);
    }
  }

  private readonly onFrame = (): void => {
    const { quietTask } = this;
    this.quietTask = this.cancelRequest = undefined;
    this.run(this.frames.shift() ?? [], quietTask);
  };
}

/** `$$rAFScheduler` */
export function createFrameScheduler(requestFrame: RequestFrame): ScheduleFrames {
  const scheduler = new FrameScheduler(requestFrame);
  return Object.assign((frames: Task[][]) => scheduler.schedule(frames), {
    waitUntilQuiet: (task: Task) => scheduler.waitUntilQuiet(task),
    queue: scheduler.frames,
  });
}
