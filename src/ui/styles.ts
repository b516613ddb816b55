// The style sheet of what shows without `controls`.
import { css } from 'lit';

/** Rules are scoped to the chrome, since its shadow root also holds the behaviors' elements. */
export const chromeStyles = css`
  .chrome {
    --panel: var(--graph-viewer-panel-background, var(--base));
    --text: var(--graph-viewer-text, var(--ink));
    --muted: var(--graph-viewer-muted, color-mix(in srgb, var(--text) 70%, var(--panel)));
    --border: var(--graph-viewer-border, color-mix(in srgb, var(--text) 14%, var(--panel)));
    --accent: var(--graph-viewer-accent, var(--mark));
    --radius: var(--graph-viewer-radius, 8px);
    --wash: color-mix(in srgb, var(--text) 6%, var(--panel));
    position: absolute;
    inset: 0;
    display: grid;
    grid-template:
      'top top top' auto 'side title detail' auto 'side stage detail' minmax(0, 1fr) 'side caption detail' auto
      'timeline timeline timeline' auto 'table table table' auto / auto minmax(0, 1fr) auto;
    padding: 6px;
    color: var(--text);
    text-align: left;
    direction: ltr;
    pointer-events: none;
  }
  .chrome > :not(div, slot) {
    display: contents;
  }
  .chrome [hidden] {
    display: none !important;
  }
  :where(.chrome) * {
    box-sizing: border-box;
    scrollbar-width: thin;
  }
  :where(.chrome) :where(button, p, ul, h2, h3, dl, dd) {
    margin: 0;
    padding: 0;
    border: 0;
    background: none;
    color: inherit;
    font: inherit;
    text-align: inherit;
    list-style: none;
  }
  :where(.chrome) :where(button, summary) {
    border-radius: calc(var(--radius) * 0.7);
    cursor: pointer;
  }
  :where(.chrome) summary {
    display: flex;
    align-items: center;
    gap: 6px;
  }
  :where(.chrome) summary::-webkit-details-marker {
    display: none;
  }
  :where(.chrome) :focus-visible {
    outline: 2px solid var(--accent);
    outline-offset: -2px;
  }
  :where(.chrome) b {
    font-weight: 600;
  }
  :where(.chrome) small {
    color: var(--muted);
    font-size: 12px;
    font-variant-numeric: tabular-nums;
  }
  /* A user's text has the direction of its own first letter. */
  :where(.chrome) :where(p, dt, dd, b, small, th, input, option) {
    unicode-bidi: plaintext;
  }
  .clipped {
    display: block;
    overflow: hidden;
    text-align: left;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .chrome ::slotted(*) {
    pointer-events: auto;
  }
  .card {
    margin: 4px;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--panel);
    box-shadow: 0 1px 4px #0000000f;
    pointer-events: auto;
  }
  .icon {
    flex: none;
    width: 16px;
    height: 16px;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.4;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  .chrome [open] > summary > .icon:last-child {
    scale: 1 -1;
  }
  .tool {
    display: grid;
    flex: none;
    place-items: center;
    width: 30px;
    height: 30px;
    color: var(--muted);
  }
  .tool:hover,
  button.item:hover,
  .item[aria-pressed='true'] {
    background: var(--wash);
    color: var(--text);
  }

  .figure-title,
  .figure-caption {
    max-height: 30cqh;
    padding: 6px 10px;
    overflow: hidden;
    text-align: center;
    white-space: pre-line;
  }
  .figure-title {
    grid-area: title;
    font-size: 20px;
    font-weight: 600;
    line-height: 26px;
  }
  .figure-caption {
    grid-area: caption;
    color: var(--muted);
  }

  .progress {
    position: absolute;
    inset: 0 0 auto;
    overflow: hidden;
  }
  /* Quick work ends before they show. */
  .progress,
  .caption {
    animation: appear 0.2s 0.4s backwards;
  }
  .progress div {
    width: 30%;
    height: 3px;
    background: var(--accent);
  }
  .progress:not([aria-valuenow]) div {
    animation: sweep 1.2s 0.4s linear infinite;
  }
  .caption {
    grid-area: stage;
    place-self: end center;
    padding: 4px 10px;
    color: var(--muted);
    font-size: 12px;
    pointer-events: none;
  }
  @keyframes sweep {
    from {
      translate: -100%;
    }
    to {
      translate: 340%;
    }
  }
  @keyframes appear {
    from {
      opacity: 0;
    }
  }
  @media (prefers-reduced-motion) {
    .chrome * {
      animation: none !important;
    }
  }

  .problems {
    z-index: 2;
    grid-area: stage;
    place-self: start center;
    max-width: min(100%, 480px);
    overflow-wrap: anywhere;
  }
  .problem {
    position: relative;
    padding: 7px 38px 7px 10px;
  }
  .problem > .tool {
    position: absolute;
    inset: 1px 1px auto auto;
  }
  .error {
    display: flex;
    gap: 8px;
  }
  .error > .icon {
    margin-top: 1px;
    color: light-dark(#c92a2a, #ff8787);
  }
  .warnings summary .icon:first-child {
    color: light-dark(#b45309, #fbbf24);
  }
  .warnings summary {
    white-space: nowrap;
  }
  .warnings summary small {
    overflow: hidden;
    text-overflow: ellipsis;
  }
  .warnings [open] summary small {
    display: none;
  }
  .warnings ul {
    display: grid;
    grid-template-columns: auto 1fr;
    gap: 8px;
    max-height: 45cqh;
    margin: 8px -28px 4px 0;
    overflow: auto;
  }
  .warnings li {
    display: grid;
    grid-area: auto / span 2;
    grid-template-columns: subgrid;
  }
  .warnings p > * {
    display: block;
  }
  .count {
    color: var(--muted);
    text-align: end;
    font-variant-numeric: tabular-nums;
  }

  .legend {
    position: relative;
    grid-area: stage;
    place-self: end start;
    font-size: 12px;
  }
  .legend summary {
    padding: 5px 6px 5px 10px;
    color: var(--muted);
  }
  .legend[open] summary {
    position: absolute;
    inset: 4px 4px auto auto;
    padding: 4px;
    background: var(--panel);
  }
  .legend[open] summary span {
    position: absolute;
    width: 1px;
    overflow: hidden;
    opacity: 0;
  }
  .legend summary .icon {
    rotate: 180deg;
  }
  .legend > div {
    width: 164px;
    max-height: min(70cqh, 420px);
    padding: 0 6px;
    overflow: auto;
  }
  .entry {
    margin: 8px 0;
  }
  .entry > * {
    display: block;
    padding: 0 4px;
  }
  .entry > b {
    margin: 0 20px 3px 0;
  }
  .entry:first-child > .item:first-child {
    padding-right: 26px;
  }
  .entry > .item:only-child span {
    white-space: normal;
  }
  .entry > b,
  .item span {
    flex: 1;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .entry > .to-scale {
    padding: 0;
  }
  .to-scale > * {
    padding: 0 4px;
  }
  .entry .item,
  .entry .stops,
  .stops span {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 4px;
    min-height: 19px;
  }
  .item {
    width: 100%;
  }
  .item i {
    display: grid;
    place-items: center;
    min-width: 14px;
  }
  .rest .icon {
    width: 14px;
  }
  .item i,
  .rest,
  .stops {
    color: var(--muted);
  }
  .stops:has(svg) span {
    flex-direction: column;
    align-self: end;
    gap: 1px;
  }
  .stops i {
    display: flex;
    align-items: end;
  }
  .legend :is(.item, .stops) i {
    flex: none;
    max-width: 144px;
    max-height: 144px;
    overflow: hidden;
  }
  .entry > .ramp {
    height: 8px;
    margin: 4px 4px 2px;
    border-radius: 2px;
  }

  /* Paper takes the picture, its legend and any error. Without a picture, it takes the table. */
  @media print {
    .chrome :is(.progress, .caption, .warnings, .tool, .legend:not([open]), .legend summary) {
      display: none;
    }
    .card {
      box-shadow: none;
      print-color-adjust: exact;
      -webkit-print-color-adjust: exact;
    }
  }
`;
