/** Calls `onFrame` when asked to, and leaves nothing scheduled otherwise. */
export class FrameClock {
  readonly #onFrame: () => void;
  #window: Window | undefined;
  #request: number | undefined;
  #timer: number | undefined;
  #awaited: Promise<void> | undefined;

  constructor(onFrame: () => void) {
    this.#onFrame = onFrame;
  }

  get isRequested(): boolean {
    return this.#request !== undefined;
  }

  /** Takes frames and timers from the window that shows the picture: a hidden one has no frames, and slow timers. */
  runIn(view: Window): void {
    this.stop();
    this.#window = view;
  }

  atNextFrame(): void {
    this.#request ??= (this.#window ?? window).requestAnimationFrame(() => {
      this.#request = undefined;
      this.#onFrame();
    });
  }

  /** Replaces an earlier delay. */
  after(milliseconds: number): void {
    const view = this.#window ?? window;
    view.clearTimeout(this.#timer);
    this.#timer = view.setTimeout(this.#onFrame, milliseconds);
  }

  asSoonAs(event: Promise<void>): void {
    if (event !== this.#awaited) void (this.#awaited = event).then(this.#onFrame);
  }

  stop(): void {
    const view = this.#window ?? window;
    if (this.#request !== undefined) view.cancelAnimationFrame(this.#request);
    view.clearTimeout(this.#timer);
    // Another window counts its requests from the start, so an old number could cancel someone else's.
    this.#request = this.#timer = undefined;
  }
}
