// Starts the WebAssembly build of the inner loops, where the browser and the page's policy allow it.
import { SIMD_BINARY } from './simd-binary.js';

/** The exports of assembly/forces.ts. An array is passed as its address in `memory`. */
export interface Simd {
  memory: WebAssembly.Memory;
  repel(
    cells: number,
    levelStarts: number,
    rootLevel: number,
    lists: number,
    field: number,
    theta: number,
    from: number,
    to: number,
  ): void;
  pull(
    sources: number,
    targets: number,
    weights: number,
    count: number,
    positions: number,
    pulls: number,
    perReach: number,
    fade: number,
  ): void;
}

const PAGE_BYTES = 65_536;

/** Null once it has been refused, so that a page's policy reports no more than one violation. */
let compiled: WebAssembly.Module | null | undefined;

/** An instance with that much memory of its own. Undefined without WebAssembly, its SIMD, or the memory. */
export function startSimd(bytes: number): Simd | undefined {
  if (compiled === null) return undefined;
  try {
    compiled ??= new WebAssembly.Module(Uint8Array.from(atob(SIMD_BINARY), (letter) => letter.charCodeAt(0)));
    const memory = new WebAssembly.Memory({ initial: Math.ceil(bytes / PAGE_BYTES) });
    return { ...(new WebAssembly.Instance(compiled, { env: { memory } }).exports as unknown as Simd), memory };
  } catch {
    compiled ??= null;
    return undefined;
  }
}
