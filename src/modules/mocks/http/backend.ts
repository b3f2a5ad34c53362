import type { IRootScopeService, ITimeoutService } from 'angular';
import type { AnyFunction } from '../host.ts';
import { Route } from './route.ts';
import { toResponder, type Rule } from './rule.ts';
import { reply, Server, type Done, type Exchange, type Timeout } from './server.ts';

type Backend = AnyFunction & { $$originalHttpBackend?: AnyFunction };
type Browser = { defer(task: () => void): unknown };
type RuleArguments = [method: string, url?: unknown, data?: unknown, headers?: unknown, keys?: Rule['keys']];
type RuleAdders = Record<'when' | 'expect', (...args: RuleArguments) => RuleHandle>;

interface RuleHandle {
  respond(...response: unknown[]): RuleHandle;
  passThrough?(): RuleHandle;
}

/** The real backend is always given its full list of arguments. */
const BACKEND_ARITY = 10;
const TAKES_BODY = { GET: false, HEAD: false, DELETE: false, JSONP: false, POST: true, PUT: true, PATCH: true };

function addRule(rules: Rule[], args: RuleArguments, mayPassThrough: boolean): RuleHandle {
  const [method, url, data, headers, keys] = args;
  // Most likely a misspelt variable, which would otherwise match every request.
  if (args.length > 1 && url === undefined) {
    throw new Error('Undefined argument `url`. Leave it out to match every URL.');
  }
  const rule: Rule = { method, url, data, headers, keys };
  rules.push(rule);

  const handle: RuleHandle = {
    respond(...response) {
      rule.responder = toResponder(response);
      rule.passesThrough = false;
      return handle;
    },
  };
  if (mayPassThrough) {
    handle.passThrough = () => {
      rule.passesThrough = true;
      return handle;
    };
  }
  return handle;
}

/** `whenGET`, `expectRoute` and the rest. They call through the service, so a spy on `when` or `expect` sees them. */
function shortcutsFor(backend: RuleAdders): Record<string, unknown> {
  const shortcuts: Record<string, unknown> = {};
  for (const kind of ['when', 'expect'] as const) {
    for (const [method, takesBody] of Object.entries(TAKES_BODY)) {
      shortcuts[kind + method] = (...args: unknown[]) => {
        const [url, ...rest] = args.length ? args : [null];
        const [data, headers, keys] = takesBody ? rest : [undefined, ...rest];
        return backend[kind](method, url, data, headers, keys as Rule['keys']);
      };
    }
    shortcuts[`${kind}Route`] = (method: string, pattern: string) => {
      const route = new Route(pattern);
      return backend[kind](method, route, undefined, undefined, route.keys);
    };
  }
  return shortcuts;
}

/** Given a `$browser`, as in ngMockE2E, definitions answer by themselves and may pass requests through. */
function createBackend(delegate: Backend, root: IRootScopeService, timeout: ITimeoutService, browser?: Browser) {
  const server = new Server(timeout);
  // ngMockE2E may be loaded over ngMock.
  const realBackend = delegate.$$originalHttpBackend ?? delegate;

  function send(...args: unknown[]): void {
    const [method, url, data, done, headers, limit] = args as [string, string, unknown, Done, unknown, Timeout?];
    const exchange: Exchange = { method, url, data, headers, done, timeout: limit };
    const { rule, isExpectation } = server.ruleFor(exchange);
    if (rule.passesThrough) realBackend(...Object.assign(Array<unknown>(BACKEND_ARITY).fill(undefined), args));
    else if (browser && !isExpectation) browser.defer(() => reply(rule, exchange));
    else server.hold(rule, exchange);
  }

  /** `$http` sends nothing before a digest. */
  function settle(digest?: boolean): void {
    if (digest !== false) root.$digest();
  }

  const backend = Object.assign(send, {
    $$originalHttpBackend: realBackend,
    when: (...args: RuleArguments) => addRule(server.definitions, args, Boolean(browser)),
    expect: (...args: RuleArguments) => addRule(server.expectations, args, false),
    resetExpectations: () => server.reset(),

    matchLatestDefinitionEnabled(enabled?: boolean): unknown {
      if (enabled === undefined) return server.prefersLatest;
      server.prefersLatest = enabled;
      return backend;
    },
    flush(count?: number | null, skip?: number | null, digest?: boolean): void {
      settle(digest);
      server.flush(count, skip ?? 0);
      backend.verifyNoOutstandingExpectation(digest);
    },
    verifyNoOutstandingExpectation(digest?: boolean): void {
      settle(digest);
      server.verifyExpectationsMet();
    },
    verifyNoOutstandingRequest(digest?: boolean): void {
      settle(digest);
      server.verifyAllFlushed();
    },
  });
  return Object.assign(backend, shortcutsFor(backend));
}

const SERVICES = ['$delegate', '$rootScope', '$timeout'];
export const backendDecorator = [...SERVICES, createBackend];
export const e2eBackendDecorator = [...SERVICES, '$browser', createBackend];
