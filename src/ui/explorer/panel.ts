// The base class of the explorer's panels.
import { Component } from '../component.js';
import type { ExplorerContext } from './context.js';

/** A component that shares the explorer's state. */
export class Panel extends Component {
  explorer!: ExplorerContext;
  #awaited: Promise<unknown> | undefined;

  override connectedCallback(): void {
    this.explorer = this.closest('graph-viewer-explorer') as Element & ExplorerContext;
    super.connectedCallback();
  }

  /** Takes in the outcome of some work and renders again, unless newer work has begun meanwhile. */
  protected whenLatest<Value>(work: Promise<Value>, take: (value: Value) => unknown): void {
    this.#awaited = work;
    void work.then((value) => this.#awaited === work && this.changing(take)(value));
  }

  /** Wraps an event handler that changes what this panel shows. */
  protected changing<Value>(change: (value: Value) => unknown): (value: Value) => void {
    return (value) => {
      change(value);
      this.requestUpdate();
    };
  }
}
