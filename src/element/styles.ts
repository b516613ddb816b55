// The element's size, and the layers that fill it.
import { css } from 'lit';

export const styles = css`
  :host {
    display: block;
    position: relative;
    /* Fills a parent that has a height, and otherwise takes the intrinsic one. */
    height: 100%;
    /* A flex or grid item would otherwise refuse to be smaller than that. */
    min-width: 0;
    min-height: 0;
    contain: content;
    break-inside: avoid;
  }

  /* The intrinsic size. Unlike a contain-intrinsic-size, this width gives way, also for a box around the element. */
  :host::before {
    display: grid;
    grid-template-columns: minmax(0, 640px);
    height: min(640px, 90vh);
    max-height: 100%;
    content: '';
  }

  :host([hidden]) {
    display: none;
  }

  .frame,
  .surface,
  .surface div,
  .overlay {
    position: absolute;
    inset: 0;
  }

  .frame {
    container: viewer / size;
    font: 13px/1.4 var(--graph-viewer-font, system-ui, sans-serif);
  }

  .surface {
    overflow: hidden;
    background: var(--graph-viewer-background, var(--theme-background));
    /* Labels on a dark theme would be lost on white paper. */
    print-color-adjust: exact;
    -webkit-print-color-adjust: exact;
    outline: none;
    user-select: none;
    -webkit-user-select: none;
    -webkit-tap-highlight-color: transparent;
  }

  /* It changes nothing, but its start tells the stage that the page has made the element's boxes anew. Only a
     pseudo-element's starts again when an ancestor gains a shadow root. */
  .surface::before {
    content: '';
    position: absolute;
    animation: attached 0s;
  }

  @keyframes attached {
    to {
      visibility: inherit;
    }
  }

  .surface canvas {
    position: absolute;
    top: 0;
    left: 0;
  }

  .surface .printed {
    display: none;
    width: 100%;
    height: 100%;
    object-fit: contain;
  }

  @media print {
    .surface .printed {
      display: block;
    }

    .surface:has(.printed) > div {
      display: none;
    }
  }

  /* What a failed renderer has left on its canvases no longer follows the graph. */
  .surface:has(~ .no-picture) {
    pointer-events: none;
  }

  .surface:has(~ .no-picture) > * {
    visibility: hidden;
  }

  .overlay {
    overflow: hidden;
    pointer-events: none;
  }

  .probes {
    position: absolute;
    visibility: hidden;
  }

  .probes > * {
    display: block;
    transition:
      color 1ms,
      color-scheme 1ms;
    transition-behavior: allow-discrete;
  }
`;
