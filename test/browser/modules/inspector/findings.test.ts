import { describe, expect, it } from 'vitest';
import { startApp } from '../../../support/app.ts';
import { digest, profileOf, record } from './support.ts';

const subjectsOf = ({ findings }, kind) =>
  findings
    .filter((finding) => finding.kind === kind)
    .map(({ subject }) => subject)
    .sort();

describe('findings', () => {
  it('name a binding that could be one-time, but not one that changed or that writes', () => {
    const { scope, set } = startApp('{{title}} {{clicks}} {{::unset}} <input ng-model="name">', {
      data: { title: 'Shop' },
    });
    const profile = profileOf(() => [1, 2, 3, 4, 5].forEach((clicks) => set({ clicks })));
    expect(profile.findings).toMatchObject([
      { kind: 'never-changes', subject: 'title', mend: expect.stringContaining('::') },
    ]);
    expect(profileOf(() => digest(scope, 4)).findings).toEqual([]);
  });

  it('name a deep watch of a large object, also one that grows large, but not of a small one', () => {
    const large = () => Array.from({ length: 300 }, (_, id) => ({ id }));
    const { scope, set } = startApp('', { data: { big: large(), growing: [], small: { a: 1 }, shallow: large() } });
    for (const name of ['big', 'growing', 'small']) scope.$watch(name, angular.noop, true);
    scope.$watchCollection('shallow');
    scope.$digest();
    const profile = profileOf(() => set({ growing: large() }));
    expect(subjectsOf(profile, 'large-deep-watch')).toEqual(['big', 'growing']);
  });

  it('name a call or a filter that makes a new list each time, but not a list that is kept or replaced', () => {
    const kept = [1, 2];
    const lists = ['fresh()', 'kept | filter:1', 'same()', 'replaced || []'];
    const { set } = startApp(lists.map((list) => `<p ng-repeat="n in ${list}"></p>`).join(''), {
      data: { kept, fresh: () => [...kept], same: () => kept },
    });
    const profile = profileOf(() => [1, 2, 3, 4, 5].forEach((n) => set({ replaced: [n] })));
    expect(subjectsOf(profile, 'new-list')).toEqual(['fresh()', 'kept | filter:1']);
  });

  it('name a timer whose digests change nothing, but not one that shows something', async () => {
    const { scope, get } = startApp('{{ticks}}', { data: { ticks: 0 } });
    const run = (task) => new Promise((resolve) => get('$interval')(task, 1, 6).then(resolve));
    const recording = record();
    await run(function idle() {});
    await run(function clock() {
      scope.ticks++;
    });
    expect(subjectsOf(recording.stop(), 'idle-timer')).toEqual(['$interval: idle']);
  });

  it('are at most three of a kind', () => {
    const { scope } = startApp('{{a}} {{b}} {{c}} {{d}} {{e}}');
    expect(profileOf(() => digest(scope, 5)).findings).toHaveLength(3);
  });
});
