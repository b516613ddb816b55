// How much the GPU can draw in a frame, learnt from how long it takes. Its name is never asked: names tell little.

/** A slice of a heavy picture should take this long: long enough to be mostly drawing, short enough to give way. */
const SLICE_MILLISECONDS = 90;
/** A picture that takes longer is moved, not redrawn, during a gesture. At 25 frames a second, live still looks better. */
const FRAME_MILLISECONDS = 40;
/** So small a picture is live anywhere. */
const LEAST_FRAME_WORK = 4000;
/** Quads a millisecond under software GL. Starting there costs a GPU a few short slices; too high would freeze a page. */
const FIRST_SPEED = 300;
/** More than any graph that fits in memory needs. */
const TOP_SPEED = 1e8;
/** A slice that takes a third of its time is mostly waiting for the browser, which hides how fast the GPU is. */
const HIDDEN_SPEED = 8;

/** Work is counted in quads: see `Target.charge`. */
export class GpuSpeed {
  #quadsPerMillisecond = FIRST_SPEED;
  #slowInARow = 0;

  /** The most work that is worth redrawing on every frame. */
  get frameWork(): number {
    return Math.max(LEAST_FRAME_WORK, FRAME_MILLISECONDS * this.#quadsPerMillisecond);
  }

  get sliceWork(): number {
    return (this.frameWork * SLICE_MILLISECONDS) / FRAME_MILLISECONDS;
  }

  /** The page's thread may be busy when the GPU finishes, so a time is only known to lie between two bounds. */
  learn(work: number, atLeast: number, atMost: number): void {
    const speed = this.#quadsPerMillisecond;
    const expected = work / speed;
    const isSlow = work > LEAST_FRAME_WORK && atLeast > 1.3 * Math.max(expected, FRAME_MILLISECONDS);
    this.#slowInARow = isSlow ? this.#slowInARow + 1 : 0;
    if (atMost < expected) {
      const isInstant = expected > FRAME_MILLISECONDS && atMost < expected / 2.5;
      const measured = work / Math.max(1, atMost);
      this.#quadsPerMillisecond = Math.min(TOP_SPEED, isInstant ? HIDDEN_SPEED * measured : (speed + measured) / 2);
    } else if (this.#slowInARow >= 2) {
      // One slow frame may be a shader being compiled, or another program's doing.
      this.#quadsPerMillisecond = work / atLeast;
    }
  }
}
