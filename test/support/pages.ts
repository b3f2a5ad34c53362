// The harness for tests that drive whole pages from Node: loopback servers, Chromium, and what to wait for.
export * from './pages/browser.ts';
export * from './pages/builds.ts';
export * from './pages/expectations.ts';
export * from './pages/markup.ts';
export * from './pages/servers.ts';
