// The small controls from which panels are built.
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { ItemKind } from '../../model/types.js';
import { clipped } from '../clipped.js';
import { CHEVRON, icon } from '../icon.js';
import type { StringName } from '../strings.js';

export const valueOf = (event: Event): string => (event.target as HTMLInputElement).value;

export const row = (label: string, control: unknown): TemplateResult =>
  html`<label class="row"><span>${label}</span>${control}</label>`;

export const option = (value: string, label: string, chosen: string): TemplateResult =>
  html`<option value=${value} .selected=${live(value === chosen)}>${label}</option>`;

export function dropdown(
  choices: string[][],
  chosen: string,
  choose: (value: string) => unknown,
  name?: string,
): TemplateResult {
  return html`<select aria-label=${name ?? nothing} @change=${(event: Event) => choose(valueOf(event))}>
    ${choices.map(([value, label = value]) => option(value, label, chosen))}
  </select>`;
}

export function checkbox(label: string, on: boolean, change: (on: boolean) => unknown, note?: string): TemplateResult {
  const changed = (event: Event): unknown => change((event.target as HTMLInputElement).checked);
  return html`<label class="check" title=${label}>
    <input type="checkbox" .checked=${live(on)} @change=${changed} />${clipped(label)}
    ${note === undefined ? nothing : html`<small>${note}</small>`}
  </label>`;
}

export function button(label: string, click: () => unknown, { look = '', disabled = false } = {}): TemplateResult {
  return html`<button type="button" class="button ${look}" part="button" ?disabled=${disabled} @click=${click}>
    ${label}
  </button>`;
}

/** An icon button that may be on or off. When it is unavailable it keeps the focus, which `disabled` would drop. */
export function tool(
  path: string,
  label: string,
  click: () => unknown,
  pressed?: boolean,
  enabled = true,
): TemplateResult {
  return html`<button
    type="button"
    class="tool"
    part="button"
    title=${label}
    aria-label=${label}
    aria-pressed=${pressed ?? nothing}
    aria-disabled=${!enabled}
    @click=${click}
  >
    ${icon(path)}
  </button>`;
}

export function menuButton(path: string, label: string, open: (button: HTMLElement) => unknown): TemplateResult {
  const click = (event: Event): unknown => open(event.currentTarget as HTMLElement);
  return html`<button
    type="button"
    class="tool"
    part="button"
    title=${label}
    aria-label=${label}
    aria-haspopup="menu"
    @click=${click}
  >
    ${icon(path)}
  </button>`;
}

export const group = (title: string, content: unknown): TemplateResult =>
  html`<div class="group">
    <h3>${title}</h3>
    ${content}
  </div>`;

export const note = (text: string): TemplateResult => html`<small>${text}</small>`;

/** One of `stops` by its position. On a large graph, `waits` holds the change back until the thumb is let go. */
export function slider(
  label: string,
  stops: readonly number[],
  value: number,
  change: (value: number) => unknown,
  { waits = false, unit = '' } = {},
): TemplateResult {
  const moved = (event: Event): unknown =>
    event.type === (waits ? 'change' : 'input') && change(stops[Number(valueOf(event))]);
  const text = value.toLocaleString() + unit;
  const position = stops.findLastIndex((stop) => stop <= value);
  return html`<div class="option">
    ${row(label, html`<input type="range" max=${stops.length - 1} aria-valuetext=${text} .value=${live(String(position))} @input=${moved} @change=${moved} />`)}
    <small class="reading">${text}</small>
  </div>`;
}

/** The numbers from `first` to `last`, `step` apart. */
export const evenStops = (first: number, last: number, step: number): number[] =>
  Array.from({ length: Math.round((last - first) / step) + 1 }, (_, index) =>
    Number((first + index * step).toPrecision(14)),
  );

/** Hands over the chosen files, and lets the same ones be chosen again. */
export const picked = (take: (files: FileList) => unknown) => (event: Event) => {
  const input = event.target as HTMLInputElement;
  if (input.files?.length) take(input.files);
  input.value = '';
};

export const disclosure = (title: string, content: unknown): TemplateResult =>
  html`<details class="disclosure">
    <summary>${title}${icon(CHEVRON)}</summary>
    <div class="stack">${content}</div>
  </details>`;

export const facts = (entries: [name: string, value: unknown, note?: string][]): TemplateResult =>
  html`<dl class="facts">
    ${entries.map(
      ([name, value, note]) =>
        html`<dt>${name}</dt>
          <dd class=${typeof value === 'string' ? 'text' : nothing}>${value}</dd>
          ${note ? html`<dd class="note">${note}</dd>` : nothing}`,
    )}
  </dl>`;

/** A row that leads to a node or an edge. */
export const link = (label: string, click: () => unknown, note = '', color?: string): TemplateResult =>
  html`<button type="button" class="link" title=${label} @click=${click}>
    ${dot(color)}${clipped(label)}<small>${note}</small>
  </button>`;

const paint = (color: string): string => (CSS.supports('color', color) ? `background-color:${color}` : '');

export const dot = (color: string | undefined): unknown =>
  color ? html`<i class="dot" .style=${paint(color === 'accent' ? 'var(--mark)' : color)}></i>` : nothing;

/** A row of words, of which one is in force. */
export function wordSwitch<Name extends StringName>(
  t: (name: Name) => string,
  names: readonly Name[],
  chosen: Name,
  choose: (name: Name) => unknown,
): TemplateResult {
  return html`<div class="switch">
    ${names.map((name) => html`<button type="button" aria-pressed=${name === chosen} @click=${() => choose(name)}>${t(name)}</button>`)}
  </div>`;
}

export const kindSwitch = (t: (name: StringName) => string, kind: ItemKind, choose: (kind: ItemKind) => unknown) =>
  wordSwitch(t, ['nodes', 'edges'], `${kind}s`, (name) => choose(name === 'nodes' ? 'node' : 'edge'));
