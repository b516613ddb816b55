// The style sheet that arranges the explorer.
import { css } from 'lit';

/** Where each card goes, from a phone to a full screen. */
export const layoutStyles = css`
  graph-viewer-search,
  graph-viewer-inspector,
  graph-viewer-table,
  graph-viewer-timeline,
  graph-viewer-menu,
  graph-viewer-columns,
  graph-viewer-tools {
    display: contents;
  }
  .top {
    display: flex;
    grid-area: top;
    align-items: center;
    min-width: 0;
  }
  .top:has(~ * > .tools) {
    margin-right: var(--tools-width);
  }
  .chrome {
    --tools-width: 108px;
  }
  .chrome:has(.tools > :nth-child(4)) {
    --tools-width: 140px;
  }
  .chrome:has(.tools > :nth-child(5)) {
    --tools-width: 202px;
  }
  .strip {
    display: flex;
    gap: 1px;
    flex: none;
    padding: 3px;
  }
  .tools {
    z-index: 3;
    grid-area: top;
    place-self: start end;
  }
  .tab {
    position: relative;
    display: flex;
    justify-content: center;
    gap: 6px;
    width: auto;
    padding: 0 9px;
    white-space: nowrap;
  }
  .tab span {
    color: var(--text);
  }
  .marked::after {
    position: absolute;
    inset: 4px 2px auto auto;
    width: 6px;
    height: 6px;
    border-radius: 50%;
    background: var(--accent);
    content: '';
  }
  .stage {
    display: grid;
    grid-area: stage;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  }
  .stage > * {
    grid-area: 1 / 1;
  }
  .notices {
    display: flex;
    flex-direction: column;
    align-items: start;
  }
  .menu {
    position: absolute;
    z-index: 6;
    min-width: 176px;
    max-width: calc(100% - 12px);
    max-height: calc(100% - 12px);
    margin: 0;
    padding: 4px 10px;
    overflow: hidden auto;
    box-shadow: 0 6px 20px #00000024;
  }
  .timeline {
    grid-area: timeline;
  }
  .chrome:has(.veil) .problems {
    z-index: 6;
  }
  .veil {
    position: absolute;
    z-index: 5;
    inset: 0;
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 680px);
    justify-content: center;
    align-items: center;
    padding: 52px 4px;
    background: color-mix(in srgb, var(--panel) 70%, transparent);
    pointer-events: auto;
  }
  .empty {
    display: block;
    place-self: center;
    width: min(340px, 100%);
    max-height: 100%;
    overflow: auto;
  }
  .empty .group {
    border: 0;
  }
  .corner {
    display: flex;
    grid-area: stage;
    place-self: end;
    align-items: end;
  }
  .zoom {
    flex-direction: column;
  }
  .panel {
    display: flex;
    flex-direction: column;
    max-height: calc(100% - 8px);
    overflow: hidden;
    outline: 0;
  }
  .panel > header {
    display: flex;
    flex: none;
    align-items: center;
    gap: 8px;
    height: 40px;
    padding: 0 4px 0 12px;
  }
  .panel h2 {
    flex: 1;
    font-weight: 600;
  }
  .body {
    position: relative;
    overflow: hidden auto;
    overscroll-behavior: contain;
  }
  .side {
    grid-area: side;
    align-self: start;
    width: 300px;
  }
  .inspector {
    grid-area: detail;
    align-self: start;
    width: 272px;
  }
  .table {
    grid-area: table;
    height: max(156px, 36cqh);
    max-height: none;
  }
  /* Without a picture, the table takes all the room that the message leaves. */
  .chrome:has(.blank) {
    grid-template:
      'top top top' auto 'side title detail' auto 'side stage detail' auto 'side table detail' minmax(0, 1fr)
      'side caption detail' auto 'timeline timeline timeline' auto / auto minmax(0, 1fr) auto;
  }
  .blank ~ * > .table {
    height: auto;
    max-height: none;
  }
  .blank ~ * > .corner,
  .chrome:has(.blank) .legend {
    display: none;
  }

  /* Words outlast icons, since they say more. */
  @container viewer (820px <= width < 1100px) {
    .tab .icon {
      display: none;
    }
  }
  @container viewer (width < 820px) {
    .tab {
      padding: 0 7px;
    }
    .tab span {
      display: none;
    }
  }
  @container viewer (width < 600px) {
    .chrome {
      grid-template:
        'top' auto 'title' auto 'stage' minmax(0, 1fr)
        'caption' auto 'timeline' auto 'side' auto 'tabs' auto / minmax(0, 1fr);
      padding: 2px;
    }
    .top {
      display: contents;
    }
    .search {
      grid-area: top;
    }
    .top:has(~ * > .tools) .search {
      margin-right: calc(var(--tools-width) + 4px);
    }
    .top slot {
      display: flex;
      grid-area: stage;
      place-self: start;
    }
    .corner {
      flex-direction: column-reverse;
    }
    .tabs {
      grid-area: tabs;
    }
    .tab {
      flex: auto;
      flex-direction: column;
      gap: 1px;
      min-width: 0;
      height: 42px;
      padding: 0;
    }
    .tab span {
      display: block;
      max-width: 100%;
      overflow: hidden;
      font-size: 10px;
      text-overflow: ellipsis;
    }
    .panel:not(.timeline, .question) {
      grid-area: side;
      width: auto;
      max-height: max(150px, 50cqh);
    }
    .chrome .panel.inspector {
      max-height: max(120px, 38cqh);
    }
    .advice {
      display: none;
    }
    .timeline > header {
      flex-wrap: wrap;
      gap: 0 8px;
      height: auto;
      padding-top: 4px;
    }
    .timeline .buttons {
      order: 1;
      width: 100%;
      padding: 0 8px 4px;
    }
    .timeline .buttons .check {
      flex: 1;
    }
    .table {
      height: 50cqh;
    }
    .chrome:has(.blank) {
      grid-template:
        'top' auto 'title' auto 'stage' auto 'side' minmax(0, 1fr)
        'caption' auto 'timeline' auto 'tabs' auto / minmax(0, 1fr);
    }
    .side:not([hidden]) ~ * > .table {
      display: none;
    }
    .table :is(th, td):not(.number) {
      min-width: 112px;
      max-width: 112px;
    }
    .chrome:has(.panel:not([hidden])) .zoom > :not(:last-child) {
      display: none;
    }
    .chrome:has(.panel:not([hidden])) .legend > div {
      max-height: 26cqh;
    }
  }
  @container viewer (width < 290px) {
    .tab {
      height: 30px;
    }
    .tab span {
      display: none;
    }
  }

  @media print {
    .chrome
      :is(
        .top,
        .top > *,
        .strip,
        .corner,
        .side,
        .inspector,
        .empty,
        .dragging,
        .switch,
        .timeline,
        .menu,
        .veil,
        .notice .button
      ),
    .stage:not(.blank) ~ * > .table {
      display: none !important;
    }
  }
`;
