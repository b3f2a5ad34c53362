import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { setTimeout } from 'node:timers/promises';
import { findWebKitDriver, findXvfb } from '../../scripts/webkit.mjs';

/** WebDriver's codes for the keys that type no character. */
const KEYS = { Backspace: '\uE003', Tab: '\uE004', Enter: '\uE006', Escape: '\uE00C' };

/** In a process group of its own, so that its children end with it. Gives the process and a way to end it. */
function start(program, args, options) {
  if (!program) throw new Error('WebKit is not installed. Run: node scripts/install-webkit.mjs');
  const child = spawn(program, args, { stdio: 'ignore', detached: true, ...options });
  const stop = () => {
    process.off('exit', stop);
    if (child.exitCode === null && child.signalCode === null) process.kill(-child.pid);
  };
  process.on('exit', stop);
  return { child, stop };
}

async function startScreen() {
  const args = ['-displayfd', '1', '-screen', '0', '1280x1024x24', '-nolisten', 'tcp'];
  const { child, stop } = start(findXvfb(), args, { stdio: ['ignore', 'pipe', 'ignore'] });
  const [number] = await once(child.stdout, 'data', { signal: AbortSignal.timeout(60_000) });
  return { display: `:${Number(number)}`, stop };
}

async function freePort() {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

async function startDriver(env) {
  const port = await freePort();
  const { child, stop } = start(findWebKitDriver(), ['--host=127.0.0.1', `--port=${port}`], { env });
  async function send(method, path, body) {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit refused ${method} ${path}: ${value.error}. ${value.message}`);
    return value;
  }
  while (!(await send('GET', '/status').catch(() => false))) {
    if (child.exitCode !== null) throw new Error(`WebKitWebDriver ended with ${child.exitCode} as it started.`);
    await setTimeout(50);
  }
  return { send, stop };
}

/** WebKitGTK on a virtual screen, over WebDriver. */
export async function launchWebKit(env) {
  const screen = await startScreen();
  const { send, stop } = await startDriver({ ...env, DISPLAY: screen.display, GDK_BACKEND: 'x11' });
  const { sessionId } = await send('POST', '/session', { capabilities: { alwaysMatch: { pageLoadStrategy: 'none' } } });
  const session = `/session/${sessionId}`;
  return {
    open: (url) => send('POST', `${session}/url`, { url }),
    press(key) {
      const actions = ['keyDown', 'keyUp'].map((type) => ({ type, value: KEYS[key] ?? key }));
      return send('POST', `${session}/actions`, { actions: [{ type: 'key', id: 'keyboard', actions }] });
    },
    close: () => send('DELETE', session).finally(() => (stop(), screen.stop())),
  };
}
