import { html, noChange, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { withCommunityNames } from '../../behaviors/shared/community-names.js';
import type { ItemKind } from '../../model/types.js';
import { CHEVRON, icon } from '../icon.js';
import { tally, type Field } from './fields.js';
import { literal } from './filters.js';
import { BINS, histogramOf, type Histogram } from './histogram.js';
import { Panel } from './panel.js';
import { fold, show, showExactly } from './text.js';
import { button, checkbox, valueOf } from './widgets.js';

const FIRST_VALUES = 8;
const MORE_VALUES = 50;
const DAY = 86_400_000;

const dayOf = (time: number): string => new Date(time).toJSON().slice(0, 10);

/** The filter for one field: a histogram with a range, or counted checkboxes. It reads nothing until it is opened. */
export class Facet extends Panel {
  static override properties = {
    kind: {},
    field: { attribute: false },
    choice: { attribute: false },
    open: { type: Boolean },
  };

  declare kind: ItemKind;
  declare field: Field;
  declare choice: unknown[] | undefined;
  declare open: boolean;
  #histogram: Histogram | undefined;
  #tally: [unknown, number][] | undefined;
  #folded: string[] | undefined;
  /** The label of the date field that has the focus. `:focus` lapses between its day, month and year. */
  #typingIn: string | undefined;
  #query = '';
  #shown = FIRST_VALUES;

  protected override willUpdate(changed: Map<string, unknown>): void {
    if (changed.has('field')) this.#histogram = this.#tally = this.#folded = undefined;
  }

  protected override render(): unknown {
    const { name, type, isGrouping, description } = this.field;
    const isRange = (type === 'number' && !isGrouping) || type === 'date';
    const toggled = (event: Event): unknown => (this.open = (event.target as HTMLDetailsElement).open);
    return html`<details class="facet" ?open=${this.open} @toggle=${toggled}>
      <summary><b>${name}</b>${this.choice ? html`<i class="dot"></i>` : nothing}${icon(CHEVRON)}</summary>
      ${
        this.open
          ? html`<div class="stack" role="group" aria-label=${name}>
              ${description ? html`<small>${description}</small>` : nothing}${isRange ? this.#renderRange() : this.#renderValues()}
            </div>`
          : nothing
      }
    </details>`;
  }

  #values(): unknown[] {
    return this.explorer.fields.values(this.kind, this.field.path);
  }

  #choose(choice: unknown[], selector: string, words: string): void {
    const { kind, field } = this;
    const clause = selector ? { kind, selector, choice, label: `${field.name}: ${words}` } : undefined;
    this.explorer.filters.set(`${kind} ${field.path}`, clause);
  }

  #renderRange(): TemplateResult {
    const { name, type, path } = this.field;
    const isDate = type === 'date';
    const { least, most, step, heights } = (this.#histogram ??= histogramOf(this.#values(), isDate));
    const ends = (this.choice as number[] | undefined) ?? [least, most];
    const write = isDate ? dayOf : showExactly;

    const setEnd = (end: number, value: number): void => {
      const given = Number.isNaN(value) ? [least, most][end] : value;
      const [low, high] = end ? [ends[0], Math.max(ends[0], given)] : [Math.min(given, ends[1]), ends[1]];
      // The last day counts to its end.
      const upper = isDate ? `< ${literal(dayOf(high + DAY))}` : `<= ${literal(high)}`;
      const tests = [
        low > least && `${path} >= ${literal(isDate ? dayOf(low) : low)}`,
        high < most && `${path} ${upper}`,
      ];
      this.#choose([low, high], tests.filter(Boolean).join(' && '), `${write(low)} – ${write(high)}`);
      this.requestUpdate();
    };
    const inputs = (draw: (end: number, label: string) => unknown): unknown =>
      (['minimum', 'maximum'] as const).map((word, end) => draw(end, this.t(word, { name })));
    const numberOf = (event: Event): number => (event.target as HTMLInputElement).valueAsNumber;
    const steps = Math.round((most - least) / step);
    const share = (value: number): number => (value - least) / (most - least || 1);
    const slide = (end: number) => (event: Event) =>
      setEnd(end, Number((least + numberOf(event) * step).toPrecision(14)));
    const width = BINS / heights.length;
    const bars = heights.map((height, bin) => `M${bin * width + 0.06} 1v${-height}h${width - 0.12}V1`).join('');
    const [from, to] = [100 * share(ends[0]), most > least ? 100 * (1 - share(ends[1])) : 0];
    const chart = html`<svg viewBox="0 0 ${BINS} 1" preserveAspectRatio="none" aria-hidden="true">
      <path d=${bars} />
    </svg>`;

    return html`<div class="histogram ${this.choice ? 'active' : ''}">
        <div>${chart}</div>
        <div .style=${`clip-path:inset(0 ${to}% 0 ${from}%)`}>${chart}</div>
        ${inputs((end, label) => html`<input type="range" class=${end === 0 && from > 50 ? 'above' : ''} aria-label=${label} aria-valuetext=${write(ends[end])} max=${steps} .value=${live(String(Math.round(steps * share(ends[end]))))} @input=${slide(end)} />`)}
      </div>
      <div class="pair">
        ${inputs((end, label) => this.#renderEnd(label, write(ends[end]), (value) => setEnd(end, value)))}
      </div>`;
  }

  #renderEnd(label: string, text: string, set: (value: number) => void): TemplateResult {
    const changed = ({ target }: Event): void => set((target as HTMLInputElement).valueAsNumber);
    if (this.field.type !== 'date') {
      return html`<input type="number" step="any" aria-label=${label} .value=${live(text)} @change=${changed} />`;
    }
    // A date field changes at every digit, so that 2021 begins as the year 2, and writing to it restarts the typing.
    const isTyping = this.#typingIn === label;
    const typed = (event: Event): unknown => !valueOf(event).startsWith('0') && changed(event);
    const left = (event: Event): void => {
      this.#typingIn = undefined;
      if (valueOf(event).startsWith('0')) changed(event);
      this.requestUpdate();
    };
    return html`<input
      type="date"
      max="9999-12-31"
      aria-label=${label}
      .value=${isTyping ? noChange : live(text)}
      @change=${typed}
      @focus=${() => (this.#typingIn = label)}
      @blur=${left}
    />`;
  }

  #renderValues(): TemplateResult {
    const { name, type, path } = this.field;
    const named = (value: unknown): unknown =>
      this.kind === 'node' ? withCommunityNames(this.graph, this.field.algorithm, value) : value;
    const all = (this.#tally ??= tally(this.#values()));
    const ticked = this.choice ?? [];
    const query = fold(this.#query);
    const found = query
      ? all.filter((_, index) =>
          (this.#folded ??= all.map(([value]) => fold(show(named(value)))))[index].includes(query),
        )
      : all;
    const write = (value: unknown): string => (value === undefined ? this.t('missing') : showExactly(named(value)));
    const test = (value: unknown): string =>
      type.endsWith('[]') && value !== undefined
        ? `contains(${path}, ${literal(value)})`
        : `${path} == ${literal(value)}`;
    const tick = (value: unknown) => (on: boolean) => {
      const choice = on ? [...ticked, value] : ticked.filter((other) => other !== value);
      this.#choose(choice, choice.map(test).join(' || '), choice.map(write).join(', '));
    };
    const find = this.changing((event: Event) => (this.#query = valueOf(event)));
    const label = this.t('findValue', { name });
    return html`${all.length > 2 * FIRST_VALUES ? html`<input type="search" aria-label=${label} placeholder=${label} @input=${find} />` : nothing}
      <div>
        ${found.slice(0, this.#shown).map(([value, count]) => checkbox(write(value), ticked.includes(value), tick(value), count.toLocaleString()))}
        ${
          found.length > this.#shown
            ? button(
                this.t('more'),
                this.changing<void>(() => (this.#shown += MORE_VALUES)),
                { look: 'quiet' },
              )
            : nothing
        }
      </div>`;
  }
}
