import { Component } from '../component.js';
import type { ExplorerContext } from './context.js';

/** A component that shares the explorer's state. */
export class Panel extends Component {
  explorer!: ExplorerContext;

  override connectedCallback(): void {
    this.explorer = this.closest('graph-viewer-explorer') as Element & ExplorerContext;
    super.connectedCallback();
  }

  /** Wraps an event handler that changes what this panel shows. */
  protected changing<Value>(change: (value: Value) => unknown): (value: Value) => void {
    return (value) => {
      change(value);
      this.requestUpdate();
    };
  }
}
