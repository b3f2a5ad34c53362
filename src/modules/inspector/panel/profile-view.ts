// Records, and shows where the time went: the chart, the costly watchers, the findings and the causes.
import { Recording } from '../recording/recording.ts';
import { counted, milliseconds } from '../text.ts';
import type { Binding, Digest, Finding, Profile, WatcherCost } from '../types.ts';
import { Chart } from './chart.ts';
import { button, create, fill, setAttributes, setText } from './elements.ts';
import { Table, type Column } from './table.ts';

interface CauseCost {
  cause: string;
  digests: number;
  time: number;
}

/** Few enough to leave the findings under them in sight. */
const FIRST_CAUSES = 4;

const TIME: Column<{ time: number }> = {
  title: 'Time',
  isNumeric: true,
  value: ({ time }) => time,
  cell: ({ time }) => milliseconds(time),
};

function byCause(digests: Digest[]): CauseCost[] {
  const costs = new Map<string, CauseCost>();
  for (const digest of digests) {
    // A poll has a new query each time.
    const cause = digest.cause.startsWith('$http') ? digest.cause.split('?')[0] : digest.cause;
    const { digests: before = 0, time = 0 } = costs.get(cause) ?? {};
    costs.set(cause, { cause, digests: before + 1, time: time + digest.time });
  }
  return [...costs.values()];
}

function download(profile: Profile): void {
  const href = URL.createObjectURL(new Blob([JSON.stringify(profile, null, 2)], { type: 'application/json' }));
  create('a', { href, download: 'profile.json' }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export class ProfileView {
  readonly #locate: (binding: Binding) => void;
  readonly #record = button('Record', () => (this.#recording ? this.stop() : this.#start()), { class: 'record' });
  readonly #save = button('Save JSON', () => download(this.#profile!), { disabled: '' });
  readonly #empty = create('p', { class: 'empty' }, 'Press Record, use the app, and then press Stop.');
  readonly #chart = new Chart();
  readonly #findings = create('ul', { class: 'findings', 'aria-label': 'Findings' });
  readonly #watchers = new Table<WatcherCost>('Watchers', [
    { title: 'Watcher', value: ({ expression }) => expression, cell: (row) => this.#link(row) },
    { title: 'Component', value: ({ component }) => component ?? '' },
    { title: 'Runs', isNumeric: true, value: ({ runs }) => runs },
    { title: 'Changes', isNumeric: true, value: ({ changes }) => changes },
    TIME,
  ]);
  readonly #causes = new Table<CauseCost>(
    'Causes',
    [
      { title: 'Cause', value: ({ cause }) => cause },
      { title: 'Digests', isNumeric: true, value: ({ digests }) => digests },
      TIME,
    ],
    FIRST_CAUSES,
  );
  readonly #results = create(
    'div',
    { class: 'columns results', hidden: '' },
    create('div', { class: 'column' }, this.#chart.element, this.#watchers.element),
    create('div', { class: 'column' }, this.#causes.element, create('h2', {}, 'Findings'), this.#findings),
  );
  readonly #say: (message: string) => void;
  #recording: Recording | undefined;
  #profile: Profile | undefined;
  #digestsDrawn = 0;

  readonly tools = create('div', { class: 'tools' }, this.#record, this.#save);
  readonly element = create('div', {}, this.#empty, this.#results);

  constructor(locate: (binding: Binding) => void, say: (message: string) => void) {
    this.#locate = locate;
    this.#say = say;
  }

  get isRecording(): boolean {
    return this.#recording !== undefined;
  }

  refresh(): void {
    const recording = this.#recording;
    // Drawing the rows again would take the focus from one.
    if (
      !recording ||
      recording.digestCount === this.#digestsDrawn ||
      this.#results.querySelector('td :focus, li :focus')
    )
      return;
    this.#draw(recording, recording.profile());
  }

  stop(): void {
    const recording = this.#recording;
    if (!recording) return;
    this.#recording = undefined;
    const profile = (this.#profile = recording.stop());
    this.#showState('Nothing started a digest. Press Record, use the app, and then press Stop.');
    this.#draw(recording, profile);
    const time = profile.digests.reduce((total, digest) => total + digest.time, 0);
    const dropped = profile.droppedDigests ? `, after ${counted(profile.droppedDigests, 'earlier one')}` : '';
    this.#say(`${counted(profile.digests.length, 'digest')} took ${milliseconds(time)}${dropped}`);
  }

  #start(): void {
    this.#recording = new Recording();
    this.#showState('Recording. Use the app, and its digests will show here.');
    this.#draw(this.#recording, this.#recording.profile());
    this.#say('Recording');
  }

  #showState(whenEmpty: string): void {
    const isOn = this.isRecording;
    setText(this.#record, isOn ? 'Stop' : 'Record');
    setAttributes(this.#record, { class: isOn ? 'record on' : 'record' });
    setText(this.#empty, whenEmpty);
    this.#save.disabled = isOn;
  }

  #draw(recording: Recording, { digests, watchers, findings, droppedDigests }: Profile): void {
    this.#digestsDrawn = recording.digestCount;
    this.#results.hidden = !digests.length;
    this.#empty.hidden = digests.length > 0;
    const start = droppedDigests ? recording.digests[0].start : recording.start;
    this.#chart.show(recording.digests, start, performance.now());
    this.#watchers.show(watchers);
    this.#causes.show(byCause(digests));
    const none = !findings.length && create('li', { class: 'note' }, 'Nothing stands out.');
    fill(this.#findings, none, ...findings.map((finding) => this.#finding(finding)));
  }

  #link(binding: Binding): HTMLElement {
    return button(binding.expression, () => this.#locate(binding), { class: 'link' });
  }

  #finding({ kind, subject, component, problem, mend, time }: Finding): HTMLElement {
    const title = kind === 'idle-timer' ? create('code', {}, subject) : this.#link({ expression: subject, component });
    const note = create('span', { class: 'note' }, `${component ? `${component} · ` : ''}${milliseconds(time)}`);
    return create(
      'li',
      {},
      create('header', {}, title, note),
      create('p', {}, problem),
      create('p', { class: 'note' }, mend),
    );
  }
}
