import { describe, expect, test } from 'vitest';
import { expectTexts, openFiles, routedPage } from '../support/pages.ts';

describe.each(['Asia/Jerusalem', 'America/Sao_Paulo', 'Australia/Lord_Howe'])('in the zone %s', (timezoneId) => {
  test("the date filter shows another zone's clock, on every hour of a year", async () => {
    const page = await openFiles({ '/': routedPage(`<p>{{1458874500000 | date:'HH:mm':'UTC'}}</p>`) }, { timezoneId });
    await expectTexts(page.locator('p'), '02:55');
    const result = await page.evaluate(() => {
      const date = angular.element(document.body).injector().get('dateFilter');
      const hours = Array.from({ length: 366 * 24 }, (_, hour) => new Date(Date.UTC(2016, 0, 1, hour, 15)));
      const isWrong = (time) => date(time, 'yyyy-MM-ddTHH:mm', 'UTC') !== time.toISOString().slice(0, 16);
      return { offsets: new Set(hours.map((time) => time.getTimezoneOffset())).size, wrong: hours.filter(isWrong) };
    });
    expect(result).toEqual({ offsets: 2, wrong: [] });
  });

  test('a field in another zone takes the times that the local clock skips', async () => {
    const body = `<input type="datetime-local" ng-model="time" ng-model-options="{timezone: 'UTC'}">
      <p>{{time.toISOString()}}</p>`;
    const page = await openFiles({ '/': routedPage(body) }, { timezoneId });
    for (const time of ['2016-03-25T02:55', '2016-10-16T00:30', '2016-10-02T02:15']) {
      await page.fill('input', time);
      await expectTexts(page.locator('p'), `${time}:00.000Z`);
    }
  });
});
