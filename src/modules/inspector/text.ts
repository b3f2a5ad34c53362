// Names and numbers, as a person reads them.

export const clip = (text: string, length: number): string =>
  text.length > length ? `${text.slice(0, length - 1)}…` : text;

export const count = (number: number): string => number.toLocaleString('en-US');

export const counted = (number: number, noun: string): string => `${count(number)} ${noun}${number === 1 ? '' : 's'}`;

export const milliseconds = (time: number): string => `${time.toFixed(time < 100 ? 1 : 0)} ms`;

/** A function with no name is known by the start of its code, which is something to search for. */
export function nameOfFunction(fn: object): string {
  const name: unknown = Object.getOwnPropertyDescriptor(fn, 'name')?.value;
  if (name && typeof name === 'string') return name;
  return clip(Function.prototype.toString.call(fn).slice(0, 400).replace(/\s+/g, ' '), 100);
}
