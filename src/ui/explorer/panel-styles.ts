// The style sheet of the panels' contents.
import { css } from 'lit';

/** What is inside each panel. */
export const panelStyles = css`
  .search {
    position: relative;
    z-index: 4;
    flex: 0 1 232px;
    min-width: 120px;
  }
  .search > .icon {
    position: absolute;
    inset: 10px;
    color: var(--muted);
    pointer-events: none;
  }
  .search input {
    width: 100%;
    height: 36px;
    padding-left: 33px;
    border: 0;
    border-radius: var(--radius);
    background: none;
  }
  .hits {
    position: absolute;
    top: 41px;
    left: -1px;
    width: min(300px, 100cqw - 20px);
    margin: 0;
    box-shadow: 0 6px 20px #00000024;
  }
  .hits ul {
    max-height: min(290px, 55cqh);
    padding: 4px 10px;
    overflow: hidden auto;
    border-bottom: 1px solid var(--border);
  }
  .hits li {
    min-height: 28px;
    scroll-margin: 4px;
  }
  .hits > small {
    display: block;
    padding: 6px 10px;
  }

  .dropzone {
    position: relative;
    display: grid;
    justify-items: center;
    gap: 3px;
    padding: 18px 12px;
    border: 1px dashed color-mix(in srgb, var(--text) 20%, var(--border));
    border-radius: var(--radius);
    text-align: center;
    text-wrap: balance;
    cursor: pointer;
  }
  .dropzone:hover,
  .dropzone.filled {
    background: var(--wash);
  }
  .dropzone.filled {
    border-style: solid;
  }
  .dropzone:has(:focus-visible) {
    outline: 2px solid var(--accent);
    outline-offset: -1px;
  }
  .dropzone input {
    position: absolute;
    width: 1px;
    opacity: 0;
  }
  .dropzone .icon {
    width: 24px;
    height: 24px;
    color: var(--muted);
    stroke-width: 1.1;
  }
  .dropzone .button {
    margin-top: 8px;
  }
  .dropzone.slot {
    gap: 0;
    padding: 8px;
  }
  .slot small {
    max-width: 100%;
  }
  .centred {
    text-align: center;
  }
  .decision {
    margin: 10px -28px 4px 0;
  }
  .dragging {
    position: absolute;
    z-index: 5;
    inset: 4px;
    border: 2px dashed var(--accent);
    border-radius: var(--radius);
    background: color-mix(in srgb, var(--accent) 6%, transparent);
  }

  .facet {
    border-top: 1px solid var(--border);
  }
  .facet > summary {
    height: 36px;
    padding: 0 11px 0 12px;
  }
  .facet > summary .icon {
    margin-left: auto;
    color: var(--muted);
  }
  .facet > div {
    padding: 0 12px 12px;
  }
  .clauses {
    position: sticky;
    bottom: 0;
    display: flex;
    flex-wrap: wrap;
    gap: 4px;
    padding: 8px 12px;
    background: var(--panel);
  }
  .nothing-left {
    align-self: center;
    margin-block: auto;
    justify-items: start;
    max-width: min(340px, 100% - 8px);
  }
  .nothing-left .clauses {
    position: static;
    max-width: 100%;
    padding: 0;
  }
  .clauses .chip {
    border-radius: var(--radius);
    background: var(--wash);
  }

  .notice {
    flex-wrap: wrap;
    gap: 2px 8px;
    max-width: calc(100% - 8px);
    min-height: 32px;
    padding: 2px 4px 2px 10px;
  }
  .notice span {
    white-space: normal;
  }
  .notice select {
    height: 24px;
  }
  .notice .button {
    margin: 0;
    color: var(--text);
    text-decoration: underline;
    text-underline-offset: 2px;
  }
  .frame:has(.menu) [part~='tooltip'] {
    display: none;
  }
  .menu .link {
    min-height: 30px;
  }
  .menu hr {
    margin: 4px -10px;
    border: solid var(--border);
    border-width: 1px 0 0;
  }
  .inspector > header {
    gap: 0;
  }
  .inspector > header > .dot {
    margin-right: 8px;
  }
  .actions {
    display: flex;
    flex-wrap: wrap;
    gap: 4px;
    padding: 0 12px 12px;
  }
  .actions .button {
    flex: auto;
    padding: 0 6px;
    font-size: 12px;
  }
  .actions .primary {
    width: 100%;
  }
  .editor .row {
    grid-template-columns: 72px minmax(0, 1fr);
  }
  .editor .pair {
    flex: 1;
  }
  .question-button {
    display: grid;
    gap: 3px;
  }
  .categories {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: 0 12px;
  }
  .chrome .categories [type='color'] {
    width: 20px;
    height: 20px;
    padding: 0;
    border: 0;
  }
  .figures dl {
    grid-template-columns: 1fr auto;
  }
  .figures dd {
    font-variant-numeric: tabular-nums;
    font-weight: 600;
    text-align: right;
  }
  .bars {
    display: flex;
    gap: 2px;
    height: 64px;
    border-bottom: 1px solid var(--border);
  }
  .bars button {
    --tone: color-mix(in srgb, var(--accent) 55%, var(--panel));
    flex: 1;
    border-radius: 0;
    background: linear-gradient(0deg, var(--tone) var(--share), transparent 0);
  }
  .bars button:enabled:hover {
    --tone: var(--accent);
    background-color: var(--wash);
  }

  .question .choices {
    grid-template-columns: repeat(auto-fit, minmax(250px, 1fr));
    gap: 8px 24px;
  }
  .choices > .whole {
    grid-column: 1 / -1;
  }
  .sample {
    overflow: auto;
    border-top: 1px solid var(--border);
  }
  .sample table {
    min-width: 100%;
    border-spacing: 0;
    font-size: 12px;
  }
  .sample :is(th, td) {
    max-width: 200px;
    padding: 3px 12px;
    overflow: hidden;
    text-align: start;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .sample th {
    padding-top: 8px;
    vertical-align: bottom;
  }
  .sample th small {
    display: block;
    color: var(--text);
    font-weight: 400;
  }
  .sample .used {
    background: color-mix(in srgb, var(--accent) 10%, var(--panel));
  }

  .ranks {
    width: 100%;
    border-spacing: 0;
    table-layout: fixed;
  }
  .ranks th {
    padding: 0;
    font-weight: inherit;
    text-align: start;
  }
  .ranks td {
    width: 76px;
    padding: 0;
    color: var(--muted);
    font-size: 12px;
    font-variant-numeric: tabular-nums;
    text-align: end;
  }
  .ranks .link {
    width: 100%;
    min-height: 24px;
    margin: 1px 0;
    border-radius: 3px;
    background-image: linear-gradient(
      90deg,
      color-mix(in srgb, var(--accent) 13%, transparent) var(--share),
      transparent 0
    );
  }

  .minimap {
    position: relative;
    overflow: hidden;
    touch-action: none;
    cursor: crosshair;
  }
  .minimap canvas {
    display: block;
    width: 152px;
    height: 104px;
    pointer-events: none;
  }
  .minimap div {
    position: absolute;
    border: 1.5px solid var(--accent);
    border-radius: 2px;
    box-shadow: 0 0 0 200px #8882;
    pointer-events: none;
  }
`;
