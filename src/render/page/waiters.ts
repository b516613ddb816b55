// The promises of `whenIdle`.

interface Waiter {
  /** When the glide that was under way ends. */
  notBefore: number;
  /** Fixed once things are still, so that a stream of later changes cannot keep anyone waiting. */
  revision?: number;
  resolve(): void;
}

export interface Progress {
  cameraIsFlying: boolean;
  /** When the glide under way ends, or 0. */
  glideEnd: number;
  revision: number;
  hasShown(revision: number): boolean;
}

/** Those who wait for the picture to catch up with the graph as it was when they asked. */
export class Waiters {
  readonly #waiting = new Set<Waiter>();

  get any(): boolean {
    return this.#waiting.size > 0;
  }

  add(glideEnd: number): Promise<void> {
    return new Promise((resolve) => this.#waiting.add({ notBefore: glideEnd, resolve }));
  }

  /** Without `progress` there is nowhere to show a picture, and everyone may go. */
  release(progress?: Progress): void {
    for (const waiter of this.#waiting) {
      if (progress) {
        const { cameraIsFlying, glideEnd, revision } = progress;
        const isGliding = glideEnd > 0 && (glideEnd <= waiter.notBefore || performance.now() < waiter.notBefore);
        if (cameraIsFlying) waiter.revision = undefined;
        else if (!isGliding) waiter.revision ??= revision;
        if (waiter.revision === undefined || !progress.hasShown(waiter.revision)) continue;
      }
      this.#waiting.delete(waiter);
      waiter.resolve();
    }
  }
}
