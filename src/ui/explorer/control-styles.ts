// The style sheet of the explorer's controls.
import { css } from 'lit';

/** Buttons, inputs and rows. */
export const controlStyles = css`
  :where(.chrome) :where(input, select, textarea),
  .button {
    min-width: 0;
    height: 28px;
    margin: 0;
    padding: 0 8px;
    border: 1px solid color-mix(in srgb, var(--text) 10%, var(--border));
    border-radius: calc(var(--radius) * 0.7);
    background: var(--panel);
    color: inherit;
    font: inherit;
  }
  :where(.chrome) :where(input, select, textarea):focus-visible {
    outline-offset: -1px;
  }
  :where(.chrome) ::placeholder {
    color: var(--muted);
    opacity: 1;
  }
  :where(.chrome) select {
    padding: 0 4px;
    text-overflow: ellipsis;
    cursor: pointer;
  }
  :where(.chrome) textarea {
    height: auto;
    padding: 6px 8px;
    resize: none;
  }
  :where(.chrome) progress {
    flex: 1;
    height: 8px;
    accent-color: var(--accent);
  }
  .chrome [type='checkbox'] {
    flex: none;
    width: 14px;
    height: 14px;
    accent-color: var(--accent);
    outline-offset: 1px;
  }
  .row [type='range'] {
    padding: 0;
    border: 0;
    accent-color: var(--accent);
  }
  .reading {
    min-width: 30px;
    text-align: right;
  }
  .chrome [type='color'] {
    flex: none;
    width: 28px;
    padding: 1px 3px;
  }
  .chrome .code {
    font:
      12px/1.4 ui-monospace,
      monospace;
  }
  .chrome .muted {
    color: var(--muted);
  }
  .chrome .invalid {
    color: light-dark(#c92a2a, #ff8787);
  }
  .button {
    display: inline-grid;
    place-items: center;
    padding: 0 10px;
    font-weight: 500;
    white-space: nowrap;
    cursor: pointer;
  }
  .button:hover,
  .link:hover,
  .check:hover,
  .link[aria-selected='true'] {
    background-color: var(--wash);
  }
  .button.primary {
    padding: 0 14px;
    border-color: transparent;
    background: var(--text);
    color: var(--panel);
    outline-offset: 1px;
  }
  .button.primary:hover {
    background: color-mix(in srgb, var(--text) 85%, var(--panel));
  }
  .button.quiet {
    height: 24px;
    margin-left: -6px;
    padding: 0 6px;
    border: 0;
    color: var(--muted);
    font-size: 12px;
  }
  .button.wraps {
    height: auto;
    min-height: 28px;
    white-space: normal;
  }
  .heading {
    display: flex;
    align-items: center;
    justify-content: space-between;
  }
  .heading .button {
    margin: -4px -6px;
  }
  .button:disabled,
  .tool[aria-disabled='true'] {
    opacity: 0.4;
    pointer-events: none;
  }
  .tool[aria-pressed='true'],
  .tool[aria-expanded='true'] {
    background: color-mix(in srgb, var(--text) 11%, var(--panel));
    color: var(--text);
  }
  .buttons,
  .group.buttons,
  .pair,
  .option,
  .layer,
  .chip,
  .check,
  .link,
  .switch {
    display: flex;
    align-items: center;
    gap: 6px;
  }
  .buttons {
    flex-wrap: wrap;
  }
  .pair > *,
  .switch > *,
  .option > label,
  .layer > label {
    flex: 1;
    width: 0;
  }
  .group,
  .stack {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 8px;
  }
  .group {
    padding: 12px;
    border-top: 1px solid var(--border);
    overflow-wrap: anywhere;
  }
  .group h3 {
    color: var(--muted);
    font-size: 12px;
    font-weight: 600;
  }
  .stack:not(:has(*)),
  .chrome small[role='status']:empty {
    position: absolute;
  }
  .row {
    display: grid;
    grid-template-columns: 104px minmax(0, 1fr);
    align-items: center;
    gap: 8px;
    line-height: 1.2;
  }
  .check,
  .link {
    gap: 8px;
    width: calc(100% + 12px);
    min-height: 26px;
    margin: 0 -6px;
    padding: 0 6px;
    border-radius: calc(var(--radius) * 0.7);
    cursor: pointer;
  }
  .check span,
  .link span,
  .link small,
  .chip span,
  .panel h2,
  .slot small,
  .facet b {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .check span,
  .link span {
    flex: auto;
  }
  .link small {
    flex: 0 3 auto;
  }
  .option .tool,
  .layer .tool,
  .chip .tool {
    width: 26px;
    height: 26px;
  }
  .layer {
    margin-right: -4px;
  }
  .layer > label {
    margin-right: 0;
  }
  .chip {
    gap: 2px;
    max-width: 100%;
    padding-left: 10px;
    font-size: 12px;
  }
  .chip .icon,
  .layer .icon {
    width: 14px;
  }
  .dot {
    display: inline-block;
    flex: none;
    width: 9px;
    height: 9px;
    border-radius: 50%;
    background: var(--accent);
  }
  .switch {
    gap: 2px;
    padding: 2px;
    border-radius: calc(var(--radius) * 0.9);
    background: var(--wash);
  }
  .switch button {
    height: 24px;
    color: var(--muted);
    text-align: center;
  }
  .switch [aria-pressed='true'] {
    background: var(--panel);
    box-shadow: 0 0 0 1px var(--border);
    color: var(--text);
    font-weight: 500;
  }
  .disclosure > summary {
    min-height: 24px;
    color: var(--muted);
    font-size: 12px;
    font-weight: 600;
    outline-offset: 1px;
  }
  .disclosure > div {
    margin-top: 6px;
  }
  .facts {
    display: grid;
    grid-template-columns: fit-content(48%) minmax(0, 1fr);
    gap: 4px 12px;
  }
  .facts dt {
    min-width: 72px;
    color: var(--muted);
  }
  .facts .text {
    white-space: pre-line;
  }
  .facts .note {
    grid-column: span 2;
    margin-top: -4px;
    color: var(--muted);
    font-size: 11px;
    font-style: italic;
  }
  .facts .dot {
    margin-right: 5px;
  }
  /* iOS zooms the whole page on a field whose text is under 16 px. */
  @media (pointer: coarse), (width < 600px) {
    .chrome :is(input, select, textarea),
    .chrome :is(input, textarea).code {
      font-size: 16px;
    }
  }
  @media (forced-colors: active) {
    .chrome [aria-pressed='true'],
    .chrome [aria-selected='true'],
    .tab[aria-expanded='true'] {
      outline: 1px solid Highlight;
    }
  }
`;
