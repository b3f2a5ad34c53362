import '@dist/angular-mocks';
import referenceMocks from 'angular-mocks/angular-mocks.js?raw';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { loadReference } from '../../../support/frame.ts';

const reference = loadReference(referenceMocks);

/** Plays each generated script on our mocks and on 1.8.3's, and compares what it logs. */
function expectSameAsReference(scripts, play) {
  const logOf = (host, script) => JSON.stringify(play(host.injector(['ng', 'ngMock']), script));
  fc.assert(
    fc.property(scripts, (script) => void expect(logOf(angular, script)).toBe(logOf(reference, script))),
    { seed: 19, numRuns: 300 },
  );
}

describe('beside 1.8.3', () => {
  it('runs timeouts and intervals in the same order', () => {
    const step = fc.tuple(fc.constantFrom('timeout', 'interval', 'quiet', 'cancel', 'wait', 'tick'), fc.nat(5));
    expectSameAsReference(fc.array(step, { maxLength: 20, size: 'max' }), (injector, steps) => {
      const [timeout, interval] = [injector.get('$timeout'), injector.get('$interval')];
      const log = [];
      const intervals = [];
      steps.forEach(([action, amount], index) => {
        const note = () => void log.push(index);
        if (action === 'timeout') timeout(note, amount);
        else if (action === 'cancel') log.push(interval.cancel(intervals[amount]));
        else if (action === 'wait') timeout.flush(amount);
        else if (action === 'tick') interval.flush(amount);
        else intervals.push(interval(note, amount, index % 4, action === 'interval'));
      });
      return log;
    });
  });

  it('matches routes and finds their parameters alike', () => {
    const joined = (...pieces) =>
      fc.array(fc.constantFrom(...pieces), { maxLength: 4 }).map((parts) => `/${parts.join('')}`);
    const routes = joined('a/', '/', '.', ':x/', ':y.', ':z*/', ':w*');
    const url = fc.tuple(joined('a', 'A/', 'b/', '/', '.', 'c.d'), fc.constantFrom('', '?x=1', '?q=/a&q', '#a'));
    const urls = fc.array(
      url.map((parts) => parts.join('')),
      { minLength: 20, maxLength: 20 },
    );
    let matches = 0;
    expectSameAsReference(fc.tuple(routes, urls), (injector, [route, urls]) => {
      const backend = injector.get('$httpBackend');
      const log = [];
      backend.whenRoute('GET', route).respond((...request) => [200, (matches++, request[4])]);
      backend.whenGET().respond('no match');
      for (const url of urls) backend('GET', url, undefined, (_status, params) => log.push(params));
      backend.flush();
      return log;
    });
    expect(matches).toBeGreaterThan(500);
  });
});
