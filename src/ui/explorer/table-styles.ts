// The style sheet of the table of nodes and edges.
import { css } from 'lit';

export const tableStyles = css`
  .table header {
    gap: 12px;
    padding-left: 6px;
  }
  .table .switch {
    width: 140px;
  }
  .table h2 {
    font-weight: 400;
  }
  .scroller {
    flex: 1;
    min-height: 0;
    overflow: auto;
    overflow-anchor: none;
    border-top: 1px solid var(--border);
  }
  .window {
    position: sticky;
    top: 0;
    width: max-content;
    min-width: 100%;
    height: 100%;
    overflow: clip;
  }
  .table table {
    min-width: 100%;
    border-spacing: 0;
    outline: 0;
    font-size: 12px;
    font-variant-numeric: tabular-nums;
    cursor: default;
  }
  .table tr::after {
    display: table-cell;
    width: 100%;
    border-bottom: 1px solid var(--wash);
    content: '';
  }
  .table :is(th, td) {
    min-width: 150px;
    max-width: 150px;
    height: 28px;
    padding: 0 12px;
    overflow: hidden;
    border-bottom: 1px solid var(--wash);
    line-height: 20px;
    text-align: start;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .table td:has(input) {
    padding: 0;
  }
  .table input {
    width: 100%;
    height: 26px;
  }
  .table .number {
    min-width: 110px;
    max-width: 110px;
    text-align: end;
  }
  .table thead tr {
    background: var(--wash);
  }
  .table th {
    font-weight: 600;
    cursor: pointer;
    user-select: none;
  }
  .table th .icon {
    width: 13px;
    height: 13px;
    margin: 0 -4px -2px 2px;
  }
  .table tbody tr:hover {
    background: var(--wash);
  }
  .table tbody tr[aria-selected='true'] {
    background: color-mix(in srgb, var(--accent) 14%, var(--panel));
  }
  .table :focus-visible .cursor {
    outline: 2px solid var(--accent);
    outline-offset: -2px;
  }
`;
