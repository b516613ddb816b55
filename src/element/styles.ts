// The element's size, and the layers that fill it.
import { css } from 'lit';

export const styles = css`
  :host {
    display: block;
    position: relative;
    /* Fills a parent that has a height, and otherwise takes the intrinsic one. */
    height: 100%;
    contain: strict;
    contain-intrinsic-size: 640px min(640px, 90vh);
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
    outline: none;
    user-select: none;
    -webkit-user-select: none;
    -webkit-tap-highlight-color: transparent;
  }

  .surface canvas {
    position: absolute;
    top: 0;
    left: 0;
    transform-origin: 0 0;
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
