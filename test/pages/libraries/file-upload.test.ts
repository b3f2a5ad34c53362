import { buffer } from 'node:stream/consumers';
import { describe, expect, it } from 'vitest';
import { builds, expectTexts, open, useServer } from '../../support/pages.ts';

const url = useServer({
  async '/upload'(request, response) {
    const form = await new Response(await buffer(request), { headers: request.headers }).formData();
    response.end(`${form.get('ship')} got ${form.get('file').name}: ${await form.get('file').text()}`);
  },
});

async function choose(page, name, text) {
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Choose' }).click();
  await (await chooser).setFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });
}

describe.each(builds())('ng-file-upload (%s)', (build) => {
  const start = () => open(url('test/pages/libraries/file-upload.html'), { build });

  it('validates a chosen file, then sends it with progress', async () => {
    const page = await start();
    await choose(page, 'long.txt', 'x'.repeat(101));
    await expectTexts(page.getByText('maxSize'), 'maxSize');
    expect(await page.getByRole('button', { name: 'Send' }).isDisabled()).toBe(true);
    await choose(page, 'log.txt', 'fair wind');
    await expectTexts(page.locator('#state'), 'log.txt');
    await page.getByRole('button', { name: 'Send' }).click();
    await expectTexts(page.locator('#reply'), '100% Petrel got log.txt: fair wind');
  });

  it('sends a dropped file', async () => {
    const page = await start();
    const dataTransfer = await page.evaluateHandle(() => {
      const transfer = new DataTransfer();
      transfer.items.add(new File(['calm'], 'sea.txt'));
      return transfer;
    });
    await page.locator('#drop').dispatchEvent('drop', { dataTransfer });
    await expectTexts(page.locator('#reply'), '100% Petrel got sea.txt: calm');
  });
});
