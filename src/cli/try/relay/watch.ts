// Notices what goes wrong in the page, and what the app runs on.
import { LEGACY_EVENT } from '../messages.ts';
import type { Send } from './outbox.ts';

const LEGACY_INTERVAL = 200;

function describe(value: unknown): string {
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

export function watchErrors(send: Send): void {
  for (const method of ['error', 'warn'] as const) {
    const write = console[method];
    console[method] = (...values: unknown[]): void => {
      write.apply(console, values);
      send(method === 'warn' ? 'warning' : 'error', values.map(describe).join(' '));
    };
  }

  function onError(event: Event): void {
    if (event.target instanceof HTMLScriptElement) send('error', `The script ${event.target.src} did not load.`);
    if (!(event instanceof ErrorEvent)) return;
    const text = describe(event.error ?? event.message);
    // The stack of a syntax error does not say where it is.
    send('error', text.includes(event.filename) ? text : `${text}\n    at ${event.filename}:${event.lineno}`);
  }

  addEventListener('error', onError, true);
  addEventListener('unhandledrejection', ({ reason }) => send('error', `Unhandled rejection: ${describe(reason)}`));
  addEventListener('securitypolicyviolation', ({ effectiveDirective, blockedURI }) =>
    send('warning', `The page's Content Security Policy (${effectiveDirective}) blocked ${blockedURI}`),
  );
}

export function watchAngular(send: Send, origin: string): void {
  let isReported = false;
  /** Runs after each script, so the first to leave AngularJS behind is the one that holds it. */
  function checkVersion({ target }: Event): void {
    const version: { full: string; codeName: string } | undefined = Reflect.get(window, 'angular')?.version;
    if (isReported || !version || version.codeName === 'gradian') return;
    isReported = true;
    const source = target instanceof HTMLScriptElement && target.src ? new URL(target.src) : undefined;
    const reason =
      source && source.origin !== origin
        ? `It is in ${source.href}, on another host. If that host is yours, add: --assets ${source.origin}`
        : `It was not recognized in ${source?.href ?? 'the code that loads it'}. See docs/switching.md.`;
    send('unswapped', `${location.pathname} runs on AngularJS ${version.full}, not on Gradian. ${reason}`);
  }
  document.addEventListener('load', (event) => event.target instanceof HTMLScriptElement && checkVersion(event), true);
  addEventListener('load', checkVersion);

  // `$legacy` is asked, since an app may have silenced the console that it warns on.
  const repeat = setInterval.bind(window);
  addEventListener(LEGACY_EVENT, (event) => {
    const legacy = (event as CustomEvent<{ used(): string[] }>).detail;
    const report = (): void => legacy.used().forEach((name) => send('legacy', name));
    repeat(report, LEGACY_INTERVAL);
    addEventListener('pagehide', report);
  });
}
