import { describe, expect, it, vi } from 'vitest';
import { startApp } from '../../support/app.ts';

function outcomeOf(make) {
  const app = startApp();
  let outcome = 'pending';
  make(app.get('$q')).then(
    (value) => (outcome = { value }),
    (reason) => (outcome = { reason }),
  );
  app.set({});
  return outcome;
}

describe('$q.allSettled', () => {
  const [good, bad] = [
    { status: 'fulfilled', value: 1 },
    { status: 'rejected', reason: 'no' },
  ];

  it('describes each outcome of an array, an object or a Set, and leaves no rejection unhandled', () => {
    expect(outcomeOf(($q) => $q.allSettled([$q.resolve(1).then(), $q.reject('no'), 1]))).toEqual({
      value: [good, bad, good],
    });
    expect(outcomeOf(($q) => $q.allSettled({ a: 1, b: $q.reject('no') }))).toEqual({ value: { a: good, b: bad } });
    expect(outcomeOf(($q) => $q.allSettled(new Set([1])))).toEqual({ value: [good] });
  });

  it('takes any iterable, as the native one does', () => {
    expect(outcomeOf(($q) => $q.allSettled(new Set([1]).values()))).toEqual({ value: [good] });
  });

  it('waits for all, and for none of nothing', () => {
    expect(outcomeOf(($q) => $q.allSettled([$q.reject('no'), $q.defer().promise]))).toBe('pending');
    expect(outcomeOf(($q) => $q.allSettled([]))).toEqual({ value: [] });
  });
});

describe('$q.any', () => {
  it('gives the first value, whatever fails or hangs', () => {
    expect(outcomeOf(($q) => $q.any([$q.reject('no'), $q.defer().promise, 2, 3]))).toEqual({ value: 2 });
  });

  it('rejects with every reason, in the order given', () => {
    const { reason } = outcomeOf(($q) => $q.any([$q.resolve().then(() => $q.reject('a')), $q.reject('b')]));
    expect([reason instanceof AggregateError, reason.errors]).toEqual([true, ['a', 'b']]);
    expect(outcomeOf(($q) => $q.any([])).reason.errors).toEqual([]);
  });

  it("keeps the order of an object's reasons too", () => {
    const { reason } = outcomeOf(($q) => $q.any({ a: $q.resolve().then(() => $q.reject('a')), b: $q.reject('b') }));
    expect(reason.errors).toEqual(['a', 'b']);
  });
});

describe("$http's signal", () => {
  /** The real back end, over requests that answer only when told to. */
  function send(config) {
    const requests = [];
    class Request {
      open = vi.fn();
      setRequestHeader = vi.fn();
      getAllResponseHeaders = () => '';
      send = () => requests.push(this);
      abort = vi.fn(() => this.onabort());
      answer = () => Object.assign(this, { status: 200, response: 'ok' }).onload();
    }
    const app = startApp('', { setup: (module) => module.value('$xhrFactory', () => new Request()) });
    const outcomes = [];
    const keep = ({ status, xhrStatus }) => outcomes.push(`${status} ${xhrStatus}`);
    const again = (more) => (app.get('$http').get('/data', more).then(keep, keep), app.set({}));
    again(config);
    return { requests, outcomes, again, pending: app.get('$http').pendingRequests };
  }

  it.each([undefined, 60_000, new Promise(() => {})])(
    'aborts the request and digests, beside the timeout %o',
    async (timeout) => {
      const controller = new AbortController();
      const { requests, outcomes, pending } = send({ signal: controller.signal, timeout });
      controller.abort();
      await expect.poll(() => outcomes).toEqual(['-1 abort']);
      expect([requests[0].abort.mock.calls.length, pending]).toEqual([1, []]);
    },
  );

  it('sends nothing when already aborted', () => {
    const { requests, outcomes, pending } = send({ signal: AbortSignal.abort() });
    expect([requests, outcomes, pending]).toEqual([[], ['-1 abort'], []]);
  });

  it('leaves a timeout a timeout', async () => {
    const { outcomes } = send({ signal: new AbortController().signal, timeout: 1 });
    await expect.poll(() => outcomes).toEqual(['-1 timeout']);
  });

  it('lets go of the signal once answered', () => {
    const controller = new AbortController();
    const removed = vi.spyOn(controller.signal, 'removeEventListener');
    const { requests, outcomes } = send({ signal: controller.signal });
    requests[0].answer();
    controller.abort();
    expect([outcomes, requests[0].abort.mock.calls, removed.mock.calls.length]).toEqual([['200 complete'], [], 1]);
  });

  it('aborts a request that waits for a cached one, and only that', async () => {
    const controller = new AbortController();
    const { requests, outcomes, again } = send({ cache: true });
    again({ cache: true, signal: controller.signal });
    controller.abort();
    await expect.poll(() => outcomes).toEqual(['-1 abort']);
    requests[0].answer();
    expect(outcomes).toEqual(['-1 abort', '200 complete']);
  });

  it('survives angular.copy of the config, as interceptors that retry make', async () => {
    const controller = new AbortController();
    const { outcomes } = send(angular.copy({ signal: controller.signal }));
    controller.abort();
    await expect.poll(() => outcomes).toEqual(['-1 abort']);
  });
});
