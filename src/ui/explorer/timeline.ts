// The timeline.
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { windowOf } from '../../render/surroundings.js';
import { timeOf } from '../../support/jmespath/values.js';
import { pauseIfLarge } from '../../support/pause.js';
import { CLOSE } from '../icon.js';
import { TIME } from './filters.js';
import { axisOf, DAY, heightsOf, numbersIn, rangeSlider, stopAt, type Axis } from './histogram.js';
import { ICONS } from './icons.js';
import { Panel } from './panel.js';
import { selectorFor, timesOf, tracksOf, type Track } from './time-tracks.js';
import { checkbox, dropdown, tool, valueOf } from './widgets.js';

/** A play takes about this long, in steps that are neither a blur nor a wait. */
const PLAY = { milliseconds: 12_000, shortestStep: 100, longestStep: 900 };
/** The first window's share of the whole. */
const FIRST_WIDTH = 0.1;
const MOST_BARS = 80;
/** Days, minutes and seconds, each with the length of its ISO text. The coarsest that gives a few steps is used. */
const UNITS = [
  [DAY, 10],
  [60_000, 16],
  [1000, 19],
];
const FEWEST_STEPS = 5;

interface Scale {
  track: Track;
  axis: Axis;
  heights: number[];
  /** For dates: an entry of `UNITS`. */
  unit: number[] | undefined;
}

/** Shows what exists in a window of time, which it plays or lets the user drag. It only filters, so no node moves. */
export class Timeline extends Panel {
  #tracks: Track[] = [];
  #name: string | undefined;
  #scale: Scale | undefined;
  #accumulates = false;
  #timer: number | undefined;

  protected override connected(): void {
    this.#name = (this.explorer.filters.clauses.get(TIME)?.choice?.[0] as string | undefined) ?? this.#name;
    this.followData();
    this.on('graph-change', ({ view }) => view && this.requestUpdate());
    this.signal.addEventListener('abort', () => this.#pause());
  }

  protected override refresh(): void {
    this.#tracks = tracksOf(this.explorer.fields, this.t('period'));
    const track = this.#tracks.find(({ name }) => name === this.#name) ?? this.#tracks.at(0);
    this.whenLatest(this.#measure(track), (scale) => (this.#scale = scale));
  }

  async #measure(track: Track | undefined): Promise<Scale | undefined> {
    if (!track) return undefined;
    let times: unknown[] = [];
    for (const kind of ['node', 'edge'] as const) {
      await pauseIfLarge(this.graph);
      times = times.concat(timesOf(this.explorer.fields, track, kind));
    }
    const units = times.some((time) => timeOf(time) > -Infinity) ? UNITS : [undefined];
    for (const unit of units) {
      await pauseIfLarge(this.graph);
      const numbers = numbersIn(times, unit?.[0]);
      const axis = axisOf(numbers, { unit: unit?.[0] });
      const hasHours = times.some((time) => typeof time === 'string' && time.length > 10);
      if (unit === units.at(-1) || axis.stops.length >= FEWEST_STEPS || !hasHours)
        return { track, axis, unit, heights: heightsOf(axis, numbers, MOST_BARS) };
    }
    return undefined;
  }

  protected override render(): unknown {
    const scale = this.#scale;
    const isPlaying = this.#timer !== undefined;
    const choose = (name: string): void => {
      this.#pause();
      this.#name = name;
      this.explorer.filters.set(TIME, undefined);
      this.refresh();
    };
    const { visibleNodeCount, visibleEdgeCount } = this.graph;
    return html`<section
      class="card panel timeline"
      part="panel timeline"
      aria-label=${this.t('timeline')}
      tabindex="-1"
    >
      <header>
        ${scale && tool(ICONS[isPlaying ? 'pause' : 'play'], this.t(isPlaying ? 'pause' : 'play'), () => (isPlaying ? this.#pause() : this.#play(scale)))}
        <h2>
          ${scale ? this.#labelOf(scale, this.#window(scale)) : this.t(this.#tracks.length > 0 ? 'loading' : 'noTimes')}
        </h2>
        <small class="advice"
          >${this.t('nodeCount', { count: visibleNodeCount })},
          ${this.t('edgeCount', { count: visibleEdgeCount })}</small
        >
        ${
          scale &&
          html`<div class="buttons">
            ${checkbox(this.t('accumulate'), this.#accumulates, (on) => {
              this.#accumulates = on;
              if (on) this.#show(scale, [0, this.#window(scale)[1]]);
            })}
            ${dropdown(
              this.#tracks.map(({ name }) => [name]),
              scale.track.name,
              choose,
              this.t('timeField'),
            )}
          </div>`
        }
        ${tool(CLOSE, this.t('close'), () => this.explorer.toggle('timeline'))}
      </header>
      ${scale ? this.#renderSlider(scale) : nothing}
    </section>`;
  }

  #renderSlider(scale: Scale): TemplateResult {
    const { axis, heights } = scale;
    const [first, last] = this.#window(scale);
    const setEnd = (end: number, value: number): void => {
      const place = stopAt(axis, value);
      this.#pause();
      this.#show(scale, end ? [first, Math.max(first, place)] : [Math.min(place, last), last]);
    };
    // The slider is on the window's middle, which cannot reach the ends.
    const width = this.#widthOf(scale);
    const lead = Math.ceil(width / 2);
    const scrub = (event: Event): void => {
      this.#pause();
      this.#moveTo(scale, Number(valueOf(event)) + lead, width);
    };
    const scrubber = html`<input
      type="range"
      class="scrubber"
      aria-label=${this.t('moveWindow')}
      aria-valuetext=${this.#labelOf(scale, [first, last])}
      max=${axis.stops.length - 1}
      .value=${live(String(last - lead))}
      @input=${scrub}
    />`;
    const labels = [this.t('windowStart'), this.t('windowEnd')];
    const write = (time: number): string => this.#write(scale, time);
    return rangeSlider(
      {
        axis,
        heights,
        ends: [axis.stops[first], axis.stops[last]],
        labels,
        write,
        setEnd,
        isActive: this.explorer.filters.clauses.has(TIME),
      },
      scrubber,
    );
  }

  #write({ unit }: Scale, time: number): string {
    return unit ? new Date(time).toJSON().slice(0, unit[1]).replace('T', ' ') : String(time);
  }

  #labelOf(scale: Scale, window: number[]): string {
    return [...new Set(window)].map((place) => this.#write(scale, scale.axis.stops[place])).join(' – ');
  }

  /** The positions of the window's ends among the stops. */
  #window({ axis }: Scale): number[] {
    const times = this.explorer.filters.clauses.get(TIME)?.choice?.slice(1) as number[] | undefined;
    return times?.map((time) => stopAt(axis, time)) ?? [0, axis.stops.length - 1];
  }

  /** The width that the window moves with. One that spans everything has nowhere to go, so it shrinks. */
  #widthOf(scale: Scale): number {
    const [first, last] = this.#window(scale);
    const steps = scale.axis.stops.length - 1;
    return this.#accumulates ? 0 : last - first === steps ? Math.floor(FIRST_WIDTH * steps) : last - first;
  }

  #moveTo(scale: Scale, end: number, width: number): void {
    const last = Math.max(width, Math.min(end, scale.axis.stops.length - 1));
    this.#show(scale, [this.#accumulates ? 0 : last - width, last]);
  }

  #show(scale: Scale, window: number[]): void {
    const { track, axis, unit } = scale;
    const [from, to] = window.map((place) => axis.stops[place]);
    // The last day or minute counts to its end.
    const ends = unit ? [from, to + unit[0] - 1].map((time) => new Date(time).toJSON()) : [from, to];
    const [nodes, edges] = (['node', 'edge'] as const).map((kind) => selectorFor(track, kind, ends[0], ends[1]));
    const label = `${track.name}: ${this.#labelOf(scale, window)}`;
    this.explorer.filters.set(TIME, { label, nodes, edges, choice: [track.name, from, to] });
  }

  #play(scale: Scale): void {
    const steps = scale.axis.stops.length - 1;
    const width = this.#widthOf(scale);
    const pace = Math.min(PLAY.longestStep, PLAY.milliseconds / (steps - width));
    const stride = Math.ceil(PLAY.shortestStep / pace);
    const step = (end: number): void => {
      this.#moveTo(scale, end, width);
      // Whatever else lifts the window, or changes the data, ends the play.
      const next = (): void =>
        this.#scale === scale && this.explorer.filters.clauses.has(TIME) ? step(end + stride) : this.#pause();
      this.#timer = end < steps ? windowOf(this).setTimeout(next, pace * stride) : undefined;
    };
    const [, last] = this.#window(scale);
    step(last < steps ? last + stride : width);
  }

  #pause(): void {
    windowOf(this).clearTimeout(this.#timer);
    this.#timer = undefined;
    this.requestUpdate();
  }
}
