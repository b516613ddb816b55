// The look of what behaviors show: the focus ring, tooltips, hints and sketches.
import { css } from 'lit';

export const interactionStyles = css`
  .surface {
    touch-action: pan-y;
    -webkit-touch-callout: none;
  }
  .surface.greedy {
    touch-action: none;
  }
  .surface:focus-visible + .overlay {
    outline: 2px solid var(--graph-viewer-accent, Highlight);
    outline-offset: -2px;
  }
  .overlay {
    --panel: var(--graph-viewer-panel-background, var(--base));
    --text: var(--graph-viewer-text, var(--ink));
    --border: var(--graph-viewer-border, color-mix(in srgb, var(--text) 14%, var(--panel)));
    --accent: var(--graph-viewer-accent, var(--mark));
  }
  .speech {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }
  .overlay > [part='sketch'] {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    fill: var(--accent);
    fill-opacity: 0.08;
    fill-rule: evenodd;
    stroke: var(--accent);
    stroke-width: 1.25;
    stroke-linejoin: round;
  }
  .overlay > :is([part='tooltip'], [part='hint']) {
    position: absolute;
    z-index: 2;
    top: 0;
    left: 0;
    box-sizing: border-box;
    width: max-content;
    max-width: min(280px, 100% - 8px);
    max-height: calc(100% - 8px);
    padding: 7px 10px;
    overflow: hidden;
    border: 1px solid var(--border);
    border-radius: var(--graph-viewer-radius, 8px);
    background: var(--panel);
    box-shadow: 0 4px 14px #0002;
    color: var(--text);
    text-align: start;
    unicode-bidi: plaintext;
    white-space: pre-line;
    overflow-wrap: anywhere;
  }
  .overlay > div[part='hint'] {
    top: auto;
    bottom: 20px;
    left: 50%;
    translate: -50%;
  }
  .overlay :is(b, small, dt) {
    unicode-bidi: plaintext;
  }
  .overlay b {
    font-weight: 600;
  }
  .overlay :is(small, dt) {
    display: block;
    color: var(--graph-viewer-muted, color-mix(in srgb, var(--text) 70%, var(--panel)));
    font-size: 12px;
  }
  .overlay dl {
    display: grid;
    grid-template-columns: fit-content(110px) minmax(0, auto);
    gap: 1px 16px;
    margin: 6px 0 0;
    padding-top: 6px;
    border-top: 1px solid var(--border);
    font-size: 12px;
  }
  .overlay :is(dt, dd) {
    margin: 0;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .overlay dd {
    font-variant-numeric: tabular-nums;
    text-align: right;
  }
  @media print {
    .overlay > [part] {
      display: none;
    }
    .surface:focus-visible + .overlay {
      outline: 0;
    }
  }
`;
