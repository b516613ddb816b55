// Shares each step's forces between this thread and its helpers. The first helper takes the springs, and all take a
// run of the bodies for repulsion. No sum is ever split, so the result does not depend on who does what, and the
// shares can follow the clock.
import { nextTask } from '../../../support/pause.js';
import type { System } from '../system.js';
import { ForceKernel, type ForceLaw } from './force-kernel.js';
import { buffersOf, type Assignment } from './helper.js';
import { helpersFor } from './team-size.js';

interface Helper {
  port: MessagePort;
  /** Of the bodies, for repulsion. */
  share: number;
  /** Its last assignment, and the system that this was for. */
  last?: Assignment;
  system?: System;
}

export class ForceTeam {
  /** Holds the results. */
  readonly kernel: ForceKernel;
  readonly #helpers: Helper[] = [];
  readonly #invited: number;
  #system: System | undefined;
  #law: ForceLaw | undefined;

  /** Helpers join in as they answer on their `ports`. One that never does is not missed. */
  constructor(ports: readonly MessagePort[] = [], kernel = new ForceKernel()) {
    this.kernel = kernel;
    this.#invited = ports.length;
    for (const port of ports) port.onmessage = () => this.#helpers.push({ port, share: 0.5 / (ports.length + 1) });
  }

  /** Fills the kernel's `pulls` alone, on this thread. */
  pull(system: System, law: ForceLaw, positions: Float64Array): void {
    this.#use(system, law);
    this.kernel.pull(positions);
  }

  /** Fills the kernel's `pulls`, `field` and `order`. If it gives a promise, wait for that before any other call. */
  compute(system: System, law: ForceLaw, positions: Float64Array, angle: number): Promise<void> | undefined {
    this.#use(system, law);
    const wanted = Math.min(this.#invited, helpersFor(system.nodeCount, system.sources.length));
    if (wanted > 0 && this.#helpers.length > 0)
      return this.#share(this.#helpers.slice(0, wanted), system, law, positions, angle);
    this.kernel.pull(positions);
    this.kernel.repel(positions, angle, 0, system.nodeCount);
    // A helper's first answer is heard only between tasks.
    return wanted > 0 ? nextTask() : undefined;
  }

  #use(system: System, law: ForceLaw): void {
    if (system !== this.#system || law !== this.#law) this.kernel.load(system, law);
    this.#system = system;
    this.#law = law;
  }

  async #share(
    helpers: Helper[],
    system: System,
    law: ForceLaw,
    positions: Float64Array,
    angle: number,
  ): Promise<void> {
    const { kernel } = this;
    const { nodeCount } = system;
    const greatestShare = 1 / (helpers.length + 1);
    let end = 0;
    const answers = helpers.map((helper, index) => {
      const work = helper.system === system ? helper.last! : firstAssignment(system, law, index === 0);
      work.positions.set(positions);
      Object.assign(work, {
        angle,
        from: end,
        to: (end += Math.floor(nodeCount * Math.min(helper.share, greatestShare))),
      });
      helper.system = system;
      helper.port.postMessage(work, buffersOf(work));
      return new Promise<Assignment>(
        (resolve) => (helper.port.onmessage = ({ data }: MessageEvent<Assignment>) => resolve(data)),
      );
    });
    const start = performance.now();
    kernel.repel(positions, angle, end, nodeCount);
    const own = performance.now() - start;

    (await Promise.all(answers)).forEach((work, index) => {
      const helper = helpers[index];
      helper.last = work;
      if (index === 0) kernel.pulls.set(work.pulls);
      kernel.field.set(work.field.subarray(0, 3 * (work.to - work.from)), 3 * work.from);
      // Whoever finished first takes more next time. The added millisecond keeps a coarse clock from jolting the shares.
      const lead = (own - work.milliseconds) / (own + work.milliseconds + 1);
      helper.share = Math.min(greatestShare, Math.max(0, helper.share + lead * greatestShare));
    });
  }
}

function firstAssignment(system: System, law: ForceLaw, takesSprings: boolean): Assignment {
  const { nodeCount, masses } = system;
  const withoutSprings = { sources: new Uint32Array(0), targets: new Uint32Array(0), weights: new Float64Array(0) };
  const { sources, targets, weights } = takesSprings ? system : withoutSprings;
  return {
    load: { system: { nodeCount, masses, sources, targets, weights }, law },
    positions: new Float64Array(2 * nodeCount),
    field: new Float64Array(3 * Math.ceil(nodeCount / 2)),
    pulls: new Float64Array(takesSprings ? 3 * nodeCount : 0),
    angle: 0,
    from: 0,
    to: 0,
    milliseconds: 0,
  };
}
