// Digests over time. The time is cut into slots, and each slot has a bar for its slowest digest.
import type { TimedDigest } from '../recording/probe.ts';
import { counted, milliseconds } from '../text.ts';
import { create, fill, setAttributes, setText } from './elements.ts';

const SLOTS = 160;
/** A digest that takes longer than this holds up a frame. */
const FRAME = 16;

export class Chart {
  readonly #plot = create('div', { class: 'plot', role: 'slider', tabindex: 0, 'aria-label': 'Digests over time' });
  readonly #scale = create('span', { class: 'note' });
  readonly #caption = create('span', { class: 'caption' });
  readonly element = create('figure', {}, this.#plot, create('figcaption', {}, this.#caption, this.#scale));
  #bars: { element: HTMLElement; slot: number; text: string }[] = [];
  #current = 0;

  constructor() {
    this.#plot.addEventListener('pointermove', ({ clientX }) => {
      const { left, width } = this.#plot.getBoundingClientRect();
      const distances = this.#bars.map(({ slot }) => Math.abs(slot + 0.5 - ((clientX - left) / width) * SLOTS));
      this.#point(distances.indexOf(Math.min(...distances)));
    });
    this.#plot.addEventListener('keydown', (event) => {
      const step = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1, Home: -SLOTS, End: SLOTS }[event.key];
      if (!step) return;
      event.preventDefault();
      this.#point(Math.max(0, Math.min(this.#bars.length - 1, this.#current + step)));
    });
  }

  show(digests: TimedDigest[], start: number, end: number): void {
    const slowest = new Map<number, TimedDigest>();
    for (const digest of digests) {
      const slot = Math.min(SLOTS - 1, Math.floor(((digest.start - start) / (end - start || 1)) * SLOTS));
      if (digest.time >= (slowest.get(slot)?.time ?? 0)) slowest.set(slot, digest);
    }
    const times = [...slowest.values()].map(({ time }) => time);
    const top = Math.max(1, ...times);
    this.#bars = [...slowest].map(([slot, { time, passes, cause }]) => {
      const element = create('div', { class: time > FRAME ? 'bar slow' : 'bar' });
      Object.assign(element.style, { left: `${(slot / SLOTS) * 100}%`, height: `${(time / top) * 100}%` });
      return { element, slot, text: `${milliseconds(time)}, ${passes} ${passes === 1 ? 'pass' : 'passes'} · ${cause}` };
    });
    fill(this.#plot, ...this.#bars.map(({ element }) => element));
    setAttributes(this.#plot, { 'aria-valuemin': 1, 'aria-valuemax': times.length });
    setText(this.#scale, `${counted(digests.length, 'digest')} in ${((end - start) / 1000).toFixed(1)} s`);
    this.#point(times.indexOf(Math.max(...times)));
  }

  #point(index: number): void {
    this.#bars[this.#current]?.element.classList.remove('current');
    const bar = this.#bars[(this.#current = index)];
    bar?.element.classList.add('current');
    setText(this.#caption, bar?.text ?? '');
    setAttributes(this.#plot, { 'aria-valuenow': index + 1, 'aria-valuetext': bar?.text });
  }
}
