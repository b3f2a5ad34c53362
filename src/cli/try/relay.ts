// Runs in the page before the app's scripts, and sends its errors and warnings to the terminal.
(() => {
  const inbox = new URL('messages', (document.currentScript as HTMLScriptElement).src);
  const post = fetch.bind(window);
  /** A broken binding fails again in every digest. */
  const sent = new Set();
  let queue: Promise<unknown> = Promise.resolve();

  function relay(level: 'error' | 'warning', text: string) {
    if (sent.has(text)) return;
    sent.add(text);
    const body = JSON.stringify({ level, text: text.slice(0, 8000) });
    // One at a time keeps them in order. If the command has stopped, nobody is left to tell.
    queue = queue.then(() => post(inbox, { method: 'POST', body, keepalive: true })).catch(() => {});
  }

  function describe(value: unknown) {
    if (value instanceof Error) {
      const { stack = '', message } = value;
      return stack.includes(message) && stack ? stack : `${value}\n${stack}`.trim();
    }
    if (typeof value !== 'object' || value === null) return String(value);
    try {
      return JSON.stringify(value);
    } catch {
      return Object.prototype.toString.call(value);
    }
  }

  for (const method of ['error', 'warn'] as const) {
    const write = console[method];
    console[method] = (...values) => {
      write.apply(console, values);
      relay(method === 'warn' ? 'warning' : 'error', values.map(describe).join(' '));
    };
  }

  function onError(event: Event) {
    if (event.target instanceof HTMLScriptElement) relay('error', `The script ${event.target.src} did not load.`);
    if (!(event instanceof ErrorEvent)) return;
    const text = describe(event.error ?? event.message);
    // The stack of a syntax error does not say where it is.
    relay('error', text.includes(event.filename) ? text : `${text}\n    at ${event.filename}:${event.lineno}`);
  }

  addEventListener('error', onError, true);
  addEventListener('unhandledrejection', ({ reason }) => relay('error', `Unhandled rejection: ${describe(reason)}`));
  addEventListener('securitypolicyviolation', ({ effectiveDirective, blockedURI }) =>
    relay('warning', `The page's Content Security Policy (${effectiveDirective}) blocked ${blockedURI}`),
  );
  addEventListener('load', () => {
    const version: { full: string; codeName: string } | undefined = Reflect.get(window, 'angular')?.version;
    if (!version || version.codeName === 'gradian') return;
    relay(
      'warning',
      `${location.pathname} runs on AngularJS ${version.full}, not on Gradian: it comes from a bundle, or from an ` +
        'address that was not recognized. Switch that file by hand: see docs/switching.md.',
    );
  });
})();
