// Serves the demo. With arguments (`npm start -- <folder>`), runs `gradian try` on them instead.
import { spawn } from 'node:child_process';
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';

const POLICY = "default-src 'self'; require-trusted-types-for 'script'; trusted-types gradian dompurify";
const DEFAULT_PORT = '8080';

const inProject = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

function fail(message) {
  console.error(message);
  process.exitCode = 1;
}

function tryApp(args) {
  // npm runs scripts in the project's folder, but a relative path means one from where the person stood.
  const cwd = process.env.INIT_CWD ?? process.cwd();
  const child = spawn(process.execPath, [inProject('bin/gradian.mjs'), 'try', ...args], { cwd, stdio: 'inherit' });
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => child.kill(signal));
  child.on('error', (error) => fail(`Could not run gradian try: ${error.message}`));
  child.on('exit', (code) => (process.exitCode = code ?? 1));
}

function serveDemo(port) {
  if (!/^\d{1,5}$/.test(port) || Number(port) > 65535) {
    return fail(`PORT must be a number from 0 to 65535, not '${port}'. 0 picks a free one.`);
  }
  const demo = sirv(inProject('examples'), { dev: true });
  const dist = sirv(inProject('dist'), { dev: true });

  const server = createServer((request, response) => {
    response.setHeader('Content-Security-Policy', POLICY);
    if (!request.url.startsWith('/dist/')) return demo(request, response);
    request.url = request.url.slice('/dist'.length);
    dist(request, response);
  });
  server.on('error', ({ code, message }) => {
    const problem = code === 'EADDRINUSE' ? `Port ${port} is busy. Stop what is using it, or` : `${message}. You can`;
    fail(`${problem} let the demo pick a free port: PORT=0 npm start`);
  });
  server.listen(Number(port), '127.0.0.1', () => {
    console.log(`The demo is at http://127.0.0.1:${server.address().port}/ (Ctrl+C stops it)`);
  });
}

const args = process.argv.slice(2);
if (args.length) tryApp(args);
else serveDemo(process.env.PORT || DEFAULT_PORT);
