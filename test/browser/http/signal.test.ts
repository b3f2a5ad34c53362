import { describe, expect, it, vi } from 'vitest';
import { startApp } from '../../support/app.ts';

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
