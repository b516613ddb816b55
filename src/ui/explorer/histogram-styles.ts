// The style sheet of a histogram with a range on it, in a filter and in the timeline.
import { css } from 'lit';

export const histogramStyles = css`
  .histogram {
    position: relative;
    height: 58px;
    --tone: var(--muted);
  }
  .histogram.active {
    --tone: var(--accent);
  }
  .histogram div {
    position: absolute;
    inset: 0 7px 8px;
    border-bottom: 2px solid;
    color: var(--border);
  }
  .histogram .chosen {
    color: color-mix(in srgb, var(--tone) 60%, var(--panel));
  }
  .histogram svg {
    display: block;
    width: 100%;
    height: calc(100% - 1px);
    fill: currentColor;
  }
  .histogram input {
    position: absolute;
    bottom: 0;
    left: calc(var(--slice) / 2);
    width: calc(100% - var(--slice));
    height: 18px;
    padding: 0;
    border: 0;
    background: none;
    outline: 0;
    appearance: none;
    pointer-events: none;
    --ring: 0 1px 2px #0003;
  }
  .histogram .above {
    z-index: 1;
  }
  .histogram :focus-visible {
    --ring: 0 0 0 2px var(--panel), 0 0 0 4px var(--accent);
  }
  .histogram ::-webkit-slider-thumb {
    width: 14px;
    height: 14px;
    border: 2px solid var(--tone);
    border-radius: 50%;
    background: var(--panel);
    box-shadow: var(--ring);
    appearance: none;
    pointer-events: auto;
    cursor: ew-resize;
  }
  .histogram ::-moz-range-thumb {
    width: 10px;
    height: 10px;
    border: 2px solid var(--tone);
    border-radius: 50%;
    background: var(--panel);
    box-shadow: var(--ring);
    pointer-events: auto;
  }

  .timeline > header {
    padding-left: 4px;
  }
  .timeline h2 {
    font-variant-numeric: tabular-nums;
  }
  .timeline .buttons {
    flex-wrap: nowrap;
    gap: 14px;
  }
  .timeline .check {
    width: auto;
  }
  .timeline select {
    max-width: 180px;
  }
  .timeline .histogram {
    height: 48px;
    margin: 0 8px 6px;
  }
  .timeline .active .chosen {
    background: color-mix(in srgb, var(--accent) 9%, transparent);
  }
  .histogram .scrubber {
    top: 0;
    height: 30px;
    opacity: 0;
    pointer-events: auto;
    cursor: grab;
  }
  .histogram:has(.scrubber:focus-visible) {
    border-radius: 3px;
    outline: 2px solid var(--accent);
  }
`;
