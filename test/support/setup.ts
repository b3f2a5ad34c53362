import '@dist/angular';
import { afterEach, beforeEach, expect, vi } from 'vitest';

// A warning that no test expected is a failure. A test that expects one clears the spy.
beforeEach(() => void vi.spyOn(console, 'warn').mockImplementation(() => {}));

afterEach(() => {
  const warnings = [...vi.mocked(console.warn).mock.calls];
  vi.restoreAllMocks();
  expect(warnings).toEqual([]);
});
