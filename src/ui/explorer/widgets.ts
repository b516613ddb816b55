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

export function dropdown(choices: string[][], chosen: string, choose: (value: string) => unknown): TemplateResult {
  return html`<select @change=${(event: Event) => choose(valueOf(event))}>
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

export const group = (title: string, content: unknown): TemplateResult =>
  html`<div class="group">
    <h3>${title}</h3>
    ${content}
  </div>`;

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

export function kindSwitch(
  t: (name: StringName) => string,
  kind: ItemKind,
  choose: (kind: ItemKind) => unknown,
): TemplateResult {
  return html`<div class="switch">
    ${(['node', 'edge'] as const).map((each) => html`<button type="button" aria-pressed=${each === kind} @click=${() => choose(each)}>${t(`${each}s`)}</button>`)}
  </div>`;
}
