// Computes the forces on one system at a time on this thread, with WebAssembly or without: the results are the same.
import { CellTree, levelStartsFor } from '../cell-tree.js';
import type { Springs, System } from '../system.js';
import { listLengthFor, repel } from './repulsion.js';
import { startSimd, type Simd } from './simd.js';
import { pull, type SpringLaw } from './springs.js';

/** What the forces depend on, besides the system and its positions. */
export interface ForceLaw extends SpringLaw {
  /** Two cells act as wholes when their radii add up to less than this times their distance. */
  theta: number;
}

/** A smaller system is done before WebAssembly would have paid for its start. */
const FEWEST_FOR_SIMD = 500;

/** The arrays of one system, all in one buffer, which may be WebAssembly's memory. */
function layOutArrays({ nodeCount, sources }: System, buffer?: ArrayBuffer) {
  const levelStarts = levelStartsFor(nodeCount);
  // Springs are taken two at a time, so an odd number is made even with one of no strength.
  const springCount = sources.length + (sources.length % 2);
  // Address 0 is left to the AssemblyScript runtime.
  let bytes = 1024;
  const take = <Kind>(
    Type: { new (buffer: ArrayBuffer, start: number, length: number): Kind; BYTES_PER_ELEMENT: number },
    length: number,
  ): Kind => {
    const start = bytes;
    bytes += 16 * Math.ceil((Type.BYTES_PER_ELEMENT * length) / 16);
    return (buffer && new Type(buffer, start, length))!;
  };
  const arrays = {
    cells: take(Float64Array, 4 * levelStarts.at(-1)!),
    levelStarts: take(Uint32Array, levelStarts.length),
    lists: take(Uint32Array, listLengthFor(levelStarts)),
    field: take(Float64Array, 3 * levelStarts[1]),
    positions: take(Float64Array, 2 * nodeCount),
    pulls: take(Float64Array, 3 * nodeCount),
    sources: take(Uint32Array, springCount),
    targets: take(Uint32Array, springCount),
    weights: take(Float64Array, springCount),
  };
  return { ...arrays, bytes };
}

export class ForceKernel {
  readonly #mayUseSimd: boolean;
  #simd: Simd | undefined;
  #buffer = new ArrayBuffer(0);
  #arrays!: ReturnType<typeof layOutArrays> & Springs;
  #tree!: CellTree;
  #masses!: Float64Array;
  #law!: ForceLaw;

  constructor(mayUseSimd = true) {
    this.#mayUseSimd = mayUseSimd;
  }

  /** Three numbers for each body: x and y of the springs' force, and their stiffness. */
  get pulls(): Float64Array {
    return this.#arrays.pulls;
  }

  /** Three numbers for each place in `order`: x and y of the repulsion on a unit of mass, and how fast it changes. */
  get field(): Float64Array {
    return this.#arrays.field;
  }

  get order(): Uint32Array {
    return this.#tree.order;
  }

  /** Makes room for a system, so that the smaller ones that lead up to it need none of their own. */
  reserve(system: System): void {
    const { bytes } = layOutArrays(system);
    if (bytes <= this.#buffer.byteLength) return;
    this.#simd = this.#mayUseSimd && system.nodeCount >= FEWEST_FOR_SIMD ? startSimd(bytes) : undefined;
    this.#buffer = this.#simd?.memory.buffer ?? new ArrayBuffer(bytes);
  }

  load(system: System, law: ForceLaw): void {
    this.reserve(system);
    const arrays = (this.#arrays = layOutArrays(system, this.#buffer));
    for (const name of ['sources', 'targets', 'weights'] as const) arrays[name].fill(0, -1).set(system[name]);
    this.#tree = new CellTree(system.nodeCount, () => arrays.cells);
    arrays.levelStarts.set(this.#tree.levelStarts);
    this.#masses = system.masses;
    this.#law = law;
  }

  /** Fills `pulls`. */
  pull(at: Float64Array): void {
    const { sources, targets, weights, positions, pulls } = this.#arrays;
    const { springReach, springFade, isLogarithmic } = this.#law;
    pulls.fill(0);
    if (!this.#simd || isLogarithmic) return pull(this.#arrays, at, pulls, this.#law);
    positions.set(at);
    this.#simd.pull(
      sources.byteOffset,
      targets.byteOffset,
      weights.byteOffset,
      sources.length,
      positions.byteOffset,
      pulls.byteOffset,
      1 / springReach,
      springFade,
    );
  }

  /** Sets `order`, and fills `field` from place `from` to place `to`. */
  repel(at: Float64Array, angle: number, from: number, to: number): void {
    const { cells, levelStarts, lists, field } = this.#arrays;
    const tree = this.#tree;
    tree.build(at, this.#masses, angle);
    if (!this.#simd) return repel(tree, lists, field, this.#law.theta, from, to);
    this.#simd.repel(
      cells.byteOffset,
      levelStarts.byteOffset,
      tree.rootLevel,
      lists.byteOffset,
      field.byteOffset,
      this.#law.theta,
      from,
      to,
    );
  }
}
