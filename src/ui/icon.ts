// Icons, and the buttons that show only one.
import { html, type TemplateResult } from 'lit';

export const CLOSE = 'M4 4l8 8M12 4l-8 8';
export const CHEVRON = 'M4.5 6.5L8 10l3.5-3.5';

/** `path` is stroked on a grid of 16. */
export const icon = (path: string): TemplateResult =>
  html`<svg class="icon" viewBox="0 0 16 16" aria-hidden="true"><path d=${path} /></svg>`;

export function iconButton(path: string, label: string, click: (event: Event) => unknown): TemplateResult {
  return html`<button class="tool" part="button" title=${label} aria-label=${label} @click=${click}>
    ${icon(path)}
  </button>`;
}
