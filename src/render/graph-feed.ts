// Passes a graph's changes on to the world, the camera and the picture, when one of them is next asked for.
import type { Changes } from '../model/changes.js';
import type { Model } from '../model/model.js';
import type { Appearance } from '../styles/looks.js';
import type { AutoFit } from './auto-fit.js';
import { assessDamage, type Damage } from './damage.js';
import type { Scene } from './scene.js';
import type { World } from './world/world.js';

/** What the renderer needs of a graph. */
export interface DrawnGraph {
  model: Model;
  styles: { appearance(): Appearance; refresh(): void };
  layout: { readonly running: boolean; readonly paused: boolean; readonly live: boolean };
}

export interface FeedListener {
  /** There is something to take in, and `catchUp` should be called before long. */
  changed(): void;
  /** Whether nodes may ease to new places. */
  glides(): boolean;
  /** The world is up to date. `refits` says that the camera should be reconsidered. */
  worldChanged(refits: boolean): void;
  /** The graph is another one. */
  replaced(): void;
  /** Without `damage`, only what is drawn over the picture has changed. `fades` is for a mere change of state. */
  damaged(damage: Damage | undefined, fades: boolean): void;
  scene(): Scene;
}

/** Above this many nodes, easing them costs the page's thread more than a frame. */
const MOST_NODES_TO_GLIDE = 200_000;

export class GraphFeed {
  readonly #graph: DrawnGraph;
  readonly #world: World;
  readonly #autoFit: AutoFit;
  readonly #listener: FeedListener;
  readonly #takeChanges: () => Changes;
  #stylesChanged = true;
  #reportsProgress = false;
  /** Changes when boxes come, go or grow, which a following camera must make room for. */
  #boxes = '';

  constructor(graph: DrawnGraph, world: World, autoFit: AutoFit, listener: FeedListener) {
    const { events, journal } = graph.model;
    this.#graph = graph;
    this.#world = world;
    this.#autoFit = autoFit;
    this.#listener = listener;
    this.#takeChanges = journal.follow();
    events.on('graph-change', () => listener.changed());
    events.on('style-change', () => {
      this.#stylesChanged = true;
      listener.changed();
    });
    events.on('graph-progress', ({ phase, done }) => {
      if (phase !== 'layout') return;
      // The last frame is still the layout's, and must not be taken for an edit.
      if (done && this.#world.store) this.catchUp();
      this.#reportsProgress = !done;
      if (done) listener.changed();
    });
  }

  /** Whether positions are a running layout's. */
  get isLayingOut(): boolean {
    const { layout } = this.#graph;
    return (this.#reportsProgress || (layout.live && layout.running)) && !layout.paused;
  }

  /** Takes in what has changed in the graph and its styles. It costs next to nothing when nothing has. */
  catchUp(): void {
    const changes = this.#takeChanges();
    if (changes.empty && !this.#stylesChanged) return;
    const stylesChanged = this.#stylesChanged;
    this.#stylesChanged = false;

    const { model, styles, layout } = this.#graph;
    const { store } = model;
    const listener = this.#listener;
    const appearance = styles.appearance();
    const restyled = appearance.takeRestyled();
    // A live layout sends every frame itself, and easing would only make a dragged node lag.
    const isLive = layout.live && layout.running;
    const glides = !isLive && store.nodes.length <= MOST_NODES_TO_GLIDE && listener.glides();
    const update = { store, shown: model.view.shown(), appearance, changes, restyled, glides };
    const hadBoxes = this.#boxes;
    this.#boxes = `${appearance.boxes.size > 0} ${appearance.largestBox}`;
    const { viewChanged, hubsChanged } = this.#world.update(update);
    // Once that has first come to rest, sizes and camera hold still under the user's hand.
    const isStirred = isLive && !this.#reportsProgress && !changes.structure && !changes.replaced && !viewChanged;
    const refits = !isStirred && this.#autoFit.takeChanges(changes, viewChanged, this.#reportsProgress);
    listener.worldChanged(refits || changes.rerouted.all || (stylesChanged && hadBoxes !== this.#boxes));
    if (changes.replaced) return listener.replaced();

    const states = [...changes.node.stateNames, ...changes.edge.stateNames];
    const fades = states.length > 0 && changes.moved.empty && !changes.structure && !viewChanged;
    const damage = assessDamage(changes, restyled, () => listener.scene());
    const { fixed, hideDraggedEdges } = listener.scene().settings;
    const redrawsForState = states.some(
      (state) => state === fixed?.state || (state === 'dragging' && hideDraggedEdges),
    );
    const isAll = damage !== 'slots' && (viewChanged || hubsChanged || redrawsForState || stylesChanged);
    listener.damaged(isAll ? 'all' : damage, fades);
  }
}
