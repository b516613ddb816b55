// Tells an element that has left the page from one that was only moved.
import { windowOf } from '../render/surroundings.js';
import { stopIdleWorkers } from '../worker/pool.js';

export interface PresenceListener {
  /** It has come into a document. `signal` aborts when it leaves that one, for another or for none. */
  entered(signal: AbortSignal): void;
  /** It has moved within its document. */
  moved(): void;
  /** It is in no page any more. */
  left(): void;
}

let presentViewers = 0;

/** Tells a move in the DOM, which must not cost an element its work, from a change of window and from leaving. */
export class Presence {
  readonly #host: HTMLElement;
  readonly #listener: PresenceListener;
  #stay: { page: Document; controller: AbortController } | undefined;
  #leaving: ReturnType<typeof setTimeout> | undefined;

  constructor(host: HTMLElement, listener: PresenceListener) {
    this.#host = host;
    this.#listener = listener;
  }

  get isInPage(): boolean {
    return this.#stay !== undefined;
  }

  connected(): void {
    clearTimeout(this.#leaving);
    const page = this.#host.ownerDocument;
    if (page === this.#stay?.page) return this.#listener.moved();
    if (this.#stay) this.#stay.controller.abort();
    else presentViewers++;
    this.#stay = { page, controller: new AbortController() };
    const { signal } = this.#stay.controller;
    // A pop-out that is closed, or an iframe that is removed, disconnects nothing.
    const view = windowOf(this.#host);
    if (view !== window)
      view.addEventListener('pagehide', (event) => event.persisted || this.disconnected(), { signal });
    this.#listener.entered(signal);
  }

  /** A move disconnects too, so this waits for the end of the task. */
  disconnected(): void {
    clearTimeout(this.#leaving);
    this.#leaving = setTimeout(() => this.#leave());
  }

  #leave(): void {
    if (!this.#stay) return;
    this.#stay.controller.abort();
    this.#stay = undefined;
    this.#listener.left();
    if (--presentViewers === 0) stopIdleWorkers();
  }
}
