function createHandler(rethrow: boolean): (...report: unknown[]) => void {
  const errors: unknown[] = [];
  function handle(...report: unknown[]): void {
    errors.push(report.length === 1 ? report[0] : report);
    if (rethrow) throw report[0];
  }
  return Object.assign(handle, { errors });
}

/** An `$exceptionHandler` that keeps what it gets in `errors` and, unless its mode is 'log', throws it again. */
export class ExceptionHandlerProvider {
  #rethrow = true;

  mode = (mode: string): void => {
    if (mode !== 'log' && mode !== 'rethrow') {
      throw new Error(`Unknown mode '${mode}', only 'log'/'rethrow' modes are allowed!`);
    }
    this.#rethrow = mode === 'rethrow';
  };

  $get = () => createHandler(this.#rethrow);
}
