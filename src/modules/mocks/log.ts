const LEVELS = ['error', 'warn', 'info', 'log', 'debug'] as const;
type Level = (typeof LEVELS)[number];

interface Recorder {
  (...values: unknown[]): void;
  /** The arguments of each call. A spy that stands in for the method may lack them. */
  logs?: unknown[][];
}

type MockLog = Record<Level, Recorder> & { reset(): void; assertEmpty(): void };

function describeEntry(level: Level, value: unknown): string {
  const stack = (value as Partial<Error> | null | undefined)?.stack;
  return `$log.${level}: ${String(value)}${stack ? `\n${stack}` : ''}`;
}

function createLog(debugEnabled: () => boolean): MockLog {
  const log = {
    reset(): void {
      for (const level of LEVELS) log[level].logs = [];
    },
    assertEmpty(): void {
      const entries = LEVELS.flatMap((level) =>
        (log[level].logs ?? []).flat().map((value) => describeEntry(level, value)),
      );
      if (!entries.length) return;
      const advice = 'Expected $log to be empty. Take the entries that you expect out of `logs`, or call $log.reset().';
      throw new Error([advice, ...entries].join('\n\n'));
    },
  } as MockLog;

  for (const level of LEVELS) {
    log[level] = (...values) => {
      if (level !== 'debug' || debugEnabled()) (log[level].logs ??= []).push(values);
    };
  }
  log.reset();
  return log;
}

/** A `$log` that keeps each call in `$log.<level>.logs` and prints nothing. */
export class LogProvider {
  #debug = true;

  debugEnabled = (enabled?: boolean): boolean | this => {
    if (enabled === undefined) return this.#debug;
    this.#debug = enabled;
    return this;
  };

  $get = (): MockLog => createLog(() => this.#debug);
}
