import { server } from 'vitest/browser';

export const hasMoveBefore = 'moveBefore' in Element.prototype;

/** Firefox's `moveBefore` resets scroll positions. */
export const movesIntact = hasMoveBefore && server.browser !== 'firefox';
