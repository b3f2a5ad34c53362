import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { describe, expect, it, onTestFinished } from 'vitest';
import { ROOT } from '../support/pages.ts';
import { runStart, useDemo } from './demo-support.ts';

const url = useDemo();

async function outcomeOf(child) {
  const [out, error, [code]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'exit')]);
  return { out, error, code };
}

describe('npm start', () => {
  it.each(['', 'dist/angular.js', 'data/stock.json'])('serves /%s under the strict policy', async (path) => {
    const { status, headers } = await fetch(url(path), { method: 'HEAD' });
    expect(status).toBe(200);
    expect(headers.get('content-security-policy')).toBe(
      "default-src 'self'; require-trusted-types-for 'script'; trusted-types gradian dompurify",
    );
  });

  it.each(['package.json', 'src/index.ts', 'dist/..%2Fpackage.json', 'dist/%2E%2E%2Fpackage.json'])(
    'does not serve /%s',
    async (path) => {
      expect((await fetch(url(path))).status).toBe(404);
    },
  );

  it('says what to do when the port is busy', async () => {
    const { port } = new URL(url());
    const { error, code } = await outcomeOf(runStart({ PORT: port }));
    expect(error).toMatch(new RegExp(`^Port ${port} is busy.*PORT=0 npm start\n$`));
    expect(code).toBe(1);
  });

  it.each(['web', '70000'])('refuses PORT=%s', async (PORT) => {
    expect(await outcomeOf(runStart({ PORT }))).toMatchObject({
      code: 1,
      error: expect.stringContaining(`not '${PORT}'`),
    });
  });

  it("hands arguments to `gradian try` in the caller's folder, and passes on its exit code", async () => {
    const project = realpathSync(mkdtempSync(join(tmpdir(), 'gradian start ')));
    onTestFinished(() => rmSync(project, { recursive: true }));
    for (const folder of ['bin', 'caller']) mkdirSync(join(project, folder));
    cpSync(join(ROOT, 'scripts/start.mjs'), join(project, 'scripts/start.mjs'));
    symlinkSync(join(ROOT, 'node_modules'), join(project, 'node_modules'));
    writeFileSync(
      join(project, 'bin/gradian.mjs'),
      'console.log(JSON.stringify([process.cwd(), ...process.argv.slice(2)])); process.exitCode = 3;',
    );

    const INIT_CWD = join(project, 'caller');
    const { out, code } = await outcomeOf(runStart({ INIT_CWD }, ['my app', '--flag'], project));
    expect(JSON.parse(out)).toEqual([INIT_CWD, 'try', 'my app', '--flag']);
    expect(code).toBe(3);
  });
});
