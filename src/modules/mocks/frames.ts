import { remove } from './host.ts';

export interface MockFrames {
  (callback: () => void): () => void;
  supported: boolean;
  queue: (() => void)[];
  flush(): void;
}

/** A `$$rAF` whose frames come when the test says so. */
function createFrames({ supported }: { supported: boolean }): MockFrames {
  function request(callback: () => void): () => void {
    // A wrapper tells two requests with one callback apart.
    const entry = () => callback();
    frames.queue.push(entry);
    return () => void remove(frames.queue, entry);
  }

  function flush(): void {
    if (!frames.queue.length) throw new Error('No rAF callbacks present');
    // What these callbacks request belongs to the next frame.
    for (const entry of frames.queue.slice()) {
      if (remove(frames.queue, entry)) entry();
    }
  }

  const frames: MockFrames = Object.assign(request, { supported, queue: [], flush });
  return frames;
}

export const framesDecorator = ['$delegate', createFrames];
