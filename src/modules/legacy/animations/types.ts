export interface Runner {
  done(callback: (outcome?: unknown) => void): void;
  end(): void;
}

export type Method = (...args: unknown[]) => Runner;

export type Animate = Record<keyof typeof OPTIONS_AT | 'cancel', Method> & { enabled(...args: unknown[]): unknown };

/** The position of each method's last parameter, which was a callback in 1.2, and has been options since. */
export const OPTIONS_AT = { enter: 3, move: 3, leave: 1, addClass: 2, removeClass: 2, setClass: 3 };

export const METHODS = Object.keys(OPTIONS_AT) as (keyof typeof OPTIONS_AT)[];
