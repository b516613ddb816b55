// One field's part of the Filter panel.
import { html, noChange, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { withCommunityNames } from '../../behaviors/shared/community-names.js';
import type { ItemKind } from '../../model/types.js';
import { areSame } from '../../support/arrays.js';
import { CHEVRON, icon } from '../icon.js';
import { tally, type Field } from './fields.js';
import { literal } from './filters.js';
import { axisOf, DAY, heightsOf, numbersIn, rangeSlider, type Axis } from './histogram.js';
import { Panel } from './panel.js';
import { fold, show, showExactly } from './text.js';
import { button, checkbox, note, valueOf } from './widgets.js';

const FIRST_VALUES = 8;
const MORE_VALUES = 50;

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
  #numbers: number[] | undefined;
  #axis: Axis | undefined;
  /** The values of what the other conditions leave, if there are any, and the bars or counts of those. */
  #shownValues: unknown[] | undefined;
  #heights: number[] | undefined;
  #counts: Map<unknown, number> | undefined;
  /** What those were counted from. */
  #basis: unknown[] = [];
  #tally: [unknown, number][] | undefined;
  #folded: string[] | undefined;
  /** The label of the date field that has the focus. `:focus` lapses between its day, month and year. */
  #typingIn: string | undefined;
  #query = '';
  #shown = FIRST_VALUES;

  protected override connected(): void {
    this.on('graph-change', ({ view }) => view && this.#countShown());
  }

  protected override willUpdate(changed: Map<string, unknown>): void {
    if (changed.has('field'))
      this.#numbers = this.#axis = this.#heights = this.#counts = this.#tally = this.#folded = undefined;
    this.#countShown();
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

  get #key(): string {
    return `${this.kind} ${this.field.path}`;
  }

  #values(): unknown[] {
    return this.explorer.fields.values(this.kind, this.field.path);
  }

  /** A facet counts what the other conditions leave. Under its own, a range could never be widened again. */
  #countShown(): void {
    const { explorer, kind } = this;
    const others = [...explorer.filters.clauses].flatMap(([key, clause]) => (key === this.#key ? [] : clause));
    const basis = [this.field, explorer.filters.ofPage, ...others];
    if (!this.open || areSame(basis, this.#basis)) return;
    this.#basis = basis;
    const values = this.#values();
    const shownValues = async (): Promise<unknown[] | undefined> => {
      if (others.length === 0 && !explorer.filters.ofPage) return undefined;
      const { nodes, edges } = await explorer.partLeft(this.#key);
      return kind === 'node' ? values.filter((_, node) => nodes[node]) : Array.from(edges, (edge) => values[edge]);
    };
    this.whenLatest(shownValues(), (shown) => {
      if (shown !== this.#shownValues) this.#heights = this.#counts = undefined;
      this.#shownValues = shown;
    });
  }

  #choose(choice: unknown[], selector: string, words: string, slides = false): void {
    const clause = selector
      ? { [`${this.kind}s`]: selector, choice, label: `${this.field.name}: ${words}` }
      : undefined;
    this.explorer.filters.set(this.#key, clause, { slides });
  }

  #renderRange(): TemplateResult {
    const { name, type, path } = this.field;
    const isDate = type === 'date';
    const read = (values: unknown[]): number[] => numbersIn(values, isDate ? DAY : undefined);
    const numbers = (this.#numbers ??= read(this.#values()));
    const axis = (this.#axis ??= axisOf(numbers, isDate ? { unit: DAY } : { mayBeLog: true }));
    const heights = (this.#heights ??= heightsOf(axis, this.#shownValues ? read(this.#shownValues) : numbers));
    const [least, most] = [axis.stops[0], axis.stops[axis.stops.length - 1]];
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
      this.#choose([low, high], tests.filter(Boolean).join(' && '), `${write(low)} – ${write(high)}`, true);
      this.requestUpdate();
    };
    const labels = (['minimum', 'maximum'] as const).map((word) => this.t(word, { name }));
    return html`${rangeSlider({ axis, heights, ends, labels, write, setEnd, isActive: Boolean(this.choice) })}
      <div class="pair">
        ${labels.map((label, end) => this.#renderEnd(label, write(ends[end]), (value) => setEnd(end, value)))}
      </div>
      ${axis.isLog ? note(this.t('logScale')) : nothing}`;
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
    const counts = (this.#counts ??= new Map(this.#shownValues ? tally(this.#shownValues) : all));
    // A missing value comes back from JSON as null.
    const ticked: unknown[] = this.choice?.map((value) => value ?? undefined) ?? [];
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
      const choice: unknown[] = on ? [...ticked, value] : ticked.filter((other) => other !== value);
      this.#choose(choice, choice.map(test).join(' || '), choice.map(write).join(', '));
    };
    const find = this.changing((event: Event) => (this.#query = valueOf(event)));
    const label = this.t('findValue', { name });
    return html`${all.length > 2 * FIRST_VALUES ? html`<input type="search" aria-label=${label} placeholder=${label} @input=${find} />` : nothing}
      <div>
        ${found.slice(0, this.#shown).map(([value]) => checkbox(write(value), ticked.includes(value), tick(value), (counts.get(value) ?? 0).toLocaleString()))}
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
