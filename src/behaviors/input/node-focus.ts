// The keyboard's place among the nodes.
import type { GraphHandle } from '../../model/handle.js';
import type { GraphNode, Point } from '../../model/types.js';
import { clamp } from '../../render/motion.js';
import { centreOf } from '../shared/items.js';
import type { Viewer } from '../viewer.js';

/** How near the element's edge the focused node may come, in CSS pixels. */
const MARGIN = 40;

/** The node that the keyboard is on, and the ways from it to another. */
export class NodeFocus {
  readonly #viewer: Viewer;
  #id: string | undefined;
  /** The neighbours being stepped through. */
  #round: string[] | undefined;
  #shownIn: GraphHandle | undefined;

  constructor(viewer: Viewer) {
    this.#viewer = viewer;
  }

  /** Undefined once it has left the picture. */
  get node(): GraphNode | undefined {
    return this.#id !== undefined && this.centreOf(this.#id) ? this.#viewer.graph.getNode(this.#id) : undefined;
  }

  centreOf(id: string): Point | undefined {
    return centreOf(this.#viewer, id);
  }

  /** Makes a node the one that the keyboard will start from. */
  remember(id: string): void {
    this.#id = id;
    if (!this.#round?.includes(id)) this.#round = undefined;
  }

  /** Shows the focus on a node, and brings it into view. */
  show(id: string): void {
    const { camera, graph, clientWidth, clientHeight } = this.#viewer;
    this.remember(id);
    this.hide();
    this.#shownIn = graph.handle();
    graph.replaceState('node', 'focus', [id]);
    const { x, y } = this.centreOf(id)!;
    const { left, top, right, bottom } = camera.inset;
    const isClear = (at: number, from: number, to: number): boolean => at === clamp(at, from + MARGIN, to - MARGIN);
    const isFramed = camera.zoom <= camera.fitZoom && x === clamp(x, 0, clientWidth) && y === clamp(y, 0, clientHeight);
    if (isFramed || (isClear(x, left, clientWidth - right) && isClear(y, top, clientHeight - bottom))) return;
    camera.panBy(
      { x: (left + clientWidth - right) / 2 - x, y: (top + clientHeight - bottom) / 2 - y },
      { duration: 250 },
    );
  }

  hide(): void {
    this.#shownIn?.clearStates('focus');
    this.#viewer.graph.replaceState('node', 'focus', []);
  }

  /** Where to begin: where the keyboard left off, at the selection, or nearest the middle of the view. */
  start(): string | undefined {
    const viewer = this.#viewer;
    const known = this.node?.id ?? viewer.graph.findIdsByState('node', 'selected').find((id) => this.centreOf(id));
    const middle = { x: viewer.clientWidth / 2, y: viewer.clientHeight / 2 };
    const near = (tolerance: number): string | undefined =>
      viewer.pick(middle, { kinds: ['node'], tolerance })?.item.id;
    return known ?? near(20) ?? near(middle.x + middle.y) ?? this.inOrder(1);
  }

  /** The neighbour that lies most nearly in a direction, given as a unit vector. */
  toward(direction: Point): string | undefined {
    const from = this.centreOf(this.#id!)!;
    let [best, bestCost] = [undefined as string | undefined, Infinity];
    for (const id of this.#viewer.graph.getVisibleRelations(this.#id!).nodes) {
      const { x, y } = this.centreOf(id) ?? from;
      const length = Math.hypot(x - from.x, y - from.y);
      const cosine = ((x - from.x) * direction.x + (y - from.y) * direction.y) / length;
      // The fourth power lets a neighbour 45° off win only if it is four times nearer than one straight ahead.
      if (cosine > 0.01 && length / cosine ** 4 < bestCost) [best, bestCost] = [id, length / cosine ** 4];
    }
    this.#round = undefined;
    return best;
  }

  /** The next or previous neighbour of the node where the round began. */
  around(step: number): string | undefined {
    return this.#step((this.#round ??= this.#viewer.graph.getVisibleRelations(this.#id!).nodes), step);
  }

  /** The next or previous of all shown nodes and groups. */
  inOrder(step: number): string | undefined {
    this.#round = undefined;
    return this.#step(this.#viewer.graph.getIds('node', { visibleOnly: true }), step);
  }

  #step(ids: readonly string[], step: number): string | undefined {
    const position = ids.indexOf(this.#id!);
    const from = position < 0 && step < 0 ? 0 : position;
    for (let tries = 1; tries <= ids.length; tries++) {
      const id = ids.at((from + tries * step) % ids.length)!;
      if (this.centreOf(id)) return id;
    }
    return undefined;
  }
}
