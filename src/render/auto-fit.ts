// Keeps the graph framed, and its nodes at a size that suits it, as it changes.
import type { Changes } from '../model/changes.js';
import type { Camera } from './camera.js';
import { createViewport, holdsBox, screenBox, toScreenBox, type CameraState } from './viewport.js';
import type { World } from './world/world.js';

/** Growth or shrinkage by less than this share is an edit, and leaves sizes and camera alone if it can. */
const SMALL_CHANGE = 0.3;

/** Decides when node sizes and a following camera adapt to the graph, so that small edits disturb neither. */
export class AutoFit {
  readonly #world: World;
  readonly #camera: Camera;
  #measured = { nodes: 0, edges: 0 };
  #groups = 0;
  #isEdit = false;

  constructor(world: World, camera: Camera) {
    this.#world = world;
    this.#camera = camera;
  }

  /** Returns whether the camera should be reconsidered. */
  takeChanges({ replaced, updated, structure, moved }: Changes, viewChanged: boolean, layingOut: boolean): boolean {
    const world = this.#world;
    const { nodes, edges } = world.store;
    const measured = this.#measured;
    // A camera that was set before there was a graph was meant for that graph.
    if (replaced && measured.nodes > 0) this.#camera.following = true;
    else if (updated) this.#camera.following = false;
    if (!replaced && !structure && !moved.all && !viewChanged) return false;

    const isNear = (now: number, then: number): boolean => Math.abs(now - then) <= SMALL_CHANGE * then;
    const isSimilar = !replaced && isNear(nodes.count, measured.nodes) && isNear(edges.count, measured.edges);
    // New groups are only a few nodes more, but their outlines and the layout that follows change the whole picture.
    if (structure || replaced) this.#isEdit = isSimilar && world.topology.groups.length === this.#groups;
    else if (layingOut && nodes.count === measured.nodes) this.#isEdit = false;
    this.#groups = world.topology.groups.length;
    if (!this.#isEdit || viewChanged || (moved.all && layingOut)) world.remeasure();
    if (!this.#isEdit) this.#measured = { nodes: nodes.count, edges: edges.count };
    return replaced || structure || moved.all;
  }

  follow(
    framing: CameraState | undefined,
    { width, height }: { width: number; height: number },
    exactly = false,
  ): void {
    const camera = this.#camera;
    if (!framing || !camera.following) return;
    const viewport = createViewport(camera.state, width, height, 1);
    const stillFits =
      holdsBox(screenBox(viewport), toScreenBox(viewport, this.#world.bounds)) && framing.zoom < 1.3 * viewport.zoom;
    if (exactly || !this.#isEdit || !stillFits) camera.follow(framing);
  }
}
