export type Dictionary<Value = unknown> = Record<string, Value>;

/** Any function, as a value to store or pass on. */
export type SomeFunction = (...args: never[]) => unknown;

/** A function of the app's, which may be called with anything. */
export type Callable = (this: unknown, ...args: unknown[]) => unknown;

export type Task = () => void;

export type ExceptionHandler = (error: unknown, cause?: string) => void;
