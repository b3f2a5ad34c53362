// Sends messages to the command, in order. A broken binding fails again in every digest, so repeats are only counted.
import { RELAY_INBOX } from '../addresses.ts';
import type { Message } from '../messages.ts';

export type Send = (level: Message['level'], text: string) => void;

const MAX_LENGTH = 8000;
const COUNTING_TIME = 200;

export function createOutbox(origin: string): Send {
  // The app may replace any of these later, with a polyfill or a mock.
  const { stringify } = JSON;
  const [post, later] = [fetch.bind(window), setTimeout.bind(window)];
  const unsentRepeats = new Map<string, number>();
  let queue: Promise<unknown> = Promise.resolve();

  function enqueue(message: Message): void {
    const request = { method: 'POST', body: stringify(message), keepalive: true };
    // If the command has stopped, nobody is left to tell.
    queue = queue.then(() => post(origin + RELAY_INBOX, request)).catch(() => {});
  }

  return (level, whole) => {
    const text = whole.slice(0, MAX_LENGTH);
    const repeats = unsentRepeats.get(text);
    unsentRepeats.set(text, repeats === undefined ? 0 : repeats + 1);
    if (repeats === undefined) return enqueue({ level, text });
    if (repeats > 0 || level !== 'error') return;
    later(() => {
      enqueue({ level, text, repeats: unsentRepeats.get(text) });
      unsentRepeats.set(text, 0);
    }, COUNTING_TIME);
  };
}
