import type { ITimeoutService } from 'angular';
import { angular, remove } from '../host.ts';
import { acceptsData, acceptsHeaders, acceptsTarget, definitionAccepts, paramsOf } from './rule.ts';
import type { Criteria, Request, Rule } from './rule.ts';

export type Done = (status?: number, data?: unknown, headers?: string, statusText?: string, xhrStatus?: string) => void;
export type Timeout = number | { then(abort: () => void): unknown; $$timeoutId?: number };

/** One call of `$httpBackend`. */
export interface Exchange extends Request {
  done: Done;
  timeout?: Timeout;
}

interface HeldReply {
  rule: Rule;
  exchange: Exchange;
}

const label = ({ method, url }: Criteria): string => `${method} ${String(url)}`;

function show(value: unknown): string {
  const isText = typeof value !== 'object' || Object.prototype.toString.call(value) === '[object RegExp]';
  return isText ? String(value) : angular.toJson(value);
}

/** `$http` calls its backend inside a promise. The flag keeps an error callback there from swallowing the failure. */
function fail(...lines: string[]): never {
  throw Object.assign(new Error(lines.join('\n')), { $$passToExceptionHandler: true });
}

function checkAgainst(expectation: Rule, request: Request): void {
  const differs = (part: 'data' | 'headers') =>
    fail(
      `Expected ${label(expectation)} with different ${part}`,
      `EXPECTED: ${show(expectation[part])}`,
      `GOT:      ${show(request[part])}`,
    );
  if (!acceptsData(expectation, request)) differs('data');
  if (!acceptsHeaders(expectation, request)) differs('headers');
}

/** The reply is made only now, so a test may change it while the request waits. */
export function reply(rule: Rule, exchange: Exchange): void {
  const { method, url, data, headers, done } = exchange;
  const params = paramsOf(rule, exchange);
  const [status, body, replyHeaders, statusText, xhrStatus] = rule.responder!(method, url, data, headers, params);
  const lines = Object.entries(replyHeaders ?? {}).map(([name, value]) => `${name}: ${value}`);
  done(status, angular.copy(body), lines.join('\n'), statusText || '', xhrStatus);
}

/** Picks the rule for each request, and holds replies until they are flushed. */
export class Server {
  readonly definitions: Rule[] = [];
  readonly expectations: Rule[] = [];
  prefersLatest = false;
  readonly #held: HeldReply[] = [];
  readonly #timeout: ITimeoutService;

  constructor(timeout: ITimeoutService) {
    this.#timeout = timeout;
  }

  /** Uses up the next expectation if the request meets it. One without a response leaves that to the definitions. */
  ruleFor(request: Request): { rule: Rule; isExpectation: boolean } {
    const next = this.expectations.at(0);
    const isExpected = next && acceptsTarget(next, request);
    if (isExpected) {
      checkAgainst(next, request);
      this.expectations.shift();
      if (next.responder) return { rule: next, isExpectation: true };
    }

    const definitions = this.prefersLatest ? this.definitions.slice().reverse() : this.definitions;
    const rule = definitions.find((definition) => definitionAccepts(definition, request));
    if (rule?.responder || rule?.passesThrough) return { rule, isExpectation: false };
    if (rule || isExpected) fail('No response defined !');
    fail(`Unexpected request: ${label(request)}`, next ? `Expected ${label(next)}` : 'No more request expected');
  }

  hold(rule: Rule, exchange: Exchange): void {
    const held = { rule, exchange };
    this.#held.push(held);

    const { done, timeout } = exchange;
    const giveUp = (reason: string): void => {
      if (remove(this.#held, held)) done(-1, undefined, '', undefined, reason);
    };
    if (!timeout) return;
    if (typeof timeout !== 'object') this.#timeout(() => giveUp('timeout'), timeout);
    else timeout.then(() => giveUp(timeout.$$timeoutId === undefined ? 'abort' : 'timeout'));
  }

  /** Without a count, requests made while flushing are answered too. */
  flush(count: number | null | undefined, skip: number): void {
    if (this.#held.length <= skip) throw new Error('No pending request to flush !');
    for (let sent = 0; count == null ? this.#held.length > skip : sent < count; sent++) {
      const [held] = this.#held.splice(skip, 1);
      if (!held) throw new Error('No more pending request to flush !');
      reply(held.rule, held.exchange);
    }
  }

  verifyExpectationsMet(): void {
    if (this.expectations.length) throw new Error(`Unsatisfied requests: ${this.expectations.map(label).join(', ')}`);
  }

  verifyAllFlushed(): void {
    const waiting = this.#held.map(({ exchange }) => label(exchange));
    if (waiting.length) throw new Error([`Unflushed requests: ${waiting.length}`, ...waiting].join('\n  '));
  }

  /** Keeps the definitions. */
  reset(): void {
    this.expectations.length = this.#held.length = 0;
  }
}
