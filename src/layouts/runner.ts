// Decides which layout work a graph needs, and runs it one job at a time.
import type { Changes } from '../model/changes.js';
import type { Model } from '../model/model.js';
import { requireSlot } from '../model/records.js';
import { flattenCurve, routeBetween } from '../model/routes.js';
import type { Store } from '../model/store.js';
import type { Id, Point } from '../model/types.js';
import { abortError, asGraphViewerError, isAbort, throwIfAborted } from '../support/errors.js';
import { LayoutBacklog } from './backlog.js';
import { registerBuiltInLayouts } from './built-ins.js';
import { chooseLayout, isSameChoice, suitedTo, wishOf, type Choice } from './choice.js';
import { LayoutJob } from './job.js';
import type { Layout, LayoutOptions } from './layout.js';
import { copyPositions } from './position-copy.js';
import type { StyledGraph } from './read-problem.js';
import { StreamDetector } from './stream-detector.js';
import { MOST_NODES_KEPT_CLEAR, REFLOWING_LAYOUTS } from './units.js';
import { Upkeep } from './upkeep.js';

export type { LayoutOptions };

registerBuiltInLayouts();

const DEFAULT_TYPE = 'forceatlas2';
/** A stream's layout is waited for after all once the graph is this many times larger: the old picture is of no use. */
const GROWTH_WORTH_WAITING_FOR = 1.5;

/** How far the points that `getRoute` gives may cut a curve's corners, in world units. */
const ROUTE_TOLERANCE = 0.25;

/** A live layout between its runs. */
interface Sleeper {
  choice: Choice;
  instance: Layout<unknown>;
  /** Something has changed that it has not seen. */
  isDisturbed: boolean;
}

/** Runs a graph's layouts, one at a time. It is `graph.layout`. */
export class LayoutRunner {
  readonly #model: Model;
  readonly #graph: StyledGraph;
  /** By store, so that a graph that is put back after a failed load is not laid out again. */
  readonly #backlogs = new WeakMap<Store, LayoutBacklog>();
  readonly #sleepers = new WeakMap<Store, Sleeper>();
  readonly #streams = new StreamDetector();
  readonly #upkeep: Upkeep;
  /** What the data or `tryOut` has put in force for one store, over the standing choice. */
  readonly #trials = new WeakMap<Store, Choice | undefined>();
  #standing: Choice | undefined;
  #job: LayoutJob | undefined;
  /** The serial of the node that the next layout is to leave in place. */
  #anchor: number | undefined;
  #automatic = false;
  #paused = false;
  #loading = false;

  /** @internal */
  constructor(model: Model, graph: StyledGraph) {
    this.#model = model;
    this.#graph = graph;
    this.#upkeep = new Upkeep(model, graph);
    const takeChanges = model.journal.follow();
    takeChanges();
    model.events.on('graph-change', () => this.#hear(takeChanges()));
    model.events.on('style-change', () => queueMicrotask(() => this.#makeRoom()));
    model.events.on('graph-progress', ({ phase, done }) => {
      if (phase !== 'load') return;
      if (!this.#loading) this.#backlog.beginLoad();
      this.#loading = !done;
      if (!done) return;
      // Whatever a load leaves to do is waited for, however long the load has taken.
      this.#streams.reset();
      if (this.running) this.#job?.proceed(true);
      // The notice of the load's last changes comes later, and they say what kind of load it was.
      this.#hear(takeChanges());
      this.#catchUp();
    });
  }

  /** The layout in force. Undefined unless you or the data chose one: positions are then a file's own, or forceatlas2's. */
  get type(): string | undefined {
    return this.#choice?.layout.type;
  }

  /** The options of the layout in force, with their defaults filled in. */
  get options(): LayoutOptions {
    return { ...(this.#choice && suitedTo(this.#model.store, this.#choice).options) };
  }

  /** Whether a layout is at work on the nodes now. */
  get running(): boolean {
    return this.#job !== undefined && !this.#paused;
  }

  /** True from `pause` until `resume`, `stop` or the next layout. */
  get paused(): boolean {
    return this.#paused;
  }

  /** Whether a live layout is in force, running or asleep, so that moving a node moves others. `stop` ends that. */
  get live(): boolean {
    return this.#sleeper !== undefined;
  }

  /**
   * Whether nodes that arrive without a place are given one. The element turns it on while it is connected.
   * @internal
   */
  get automatic(): boolean {
    return this.#automatic;
  }

  /** @internal */
  set automatic(on: boolean) {
    if (on === this.#automatic) return;
    this.#automatic = on;
    if (!on) return;
    const backlog = this.#backlog;
    backlog.isDeferred ||= backlog.isUnfinished || (this.#choice?.layout.live === true && !this.live);
    this.#catchUp();
  }

  /**
   * Sets the layout that follows each replacing load. Undefined keeps a file's positions, or else is forceatlas2.
   * @internal
   */
  choose(type: string | undefined, options?: LayoutOptions): void {
    const choice = type === undefined ? undefined : chooseLayout(type, options);
    if (isSameChoice(choice, this.#choice)) return this.#setChoice(this.#choice);
    this.#setChoice(choice);
    if (choice) this.#backlog.isUnfinished = true;
  }

  /** @internal Makes this the layout in force. Resolves once it has settled; rejects with the code `aborted` if cut short. */
  run(type: string, options?: LayoutOptions & { signal?: AbortSignal }, isTrial = false): Promise<void> {
    try {
      const choice = chooseLayout(type, options);
      throwIfAborted(options?.signal);
      const { store } = this.#model;
      const [standing, trial] = [this.#standing, this.#trials.get(store)];
      this.#cancel();
      if (isTrial) this.#trials.set(store, choice);
      else this.#setChoice(choice);
      return this.#layOut(choice, true, options?.signal, (error) => {
        if (this.#choice === choice) {
          this.#standing = standing;
          this.#trials.set(store, trial);
        }
        throw error;
      });
    } catch (cause) {
      const error = asGraphViewerError(cause, 'invalid-options', `Layout "${type}"`);
      this.#model.reportError(error);
      const refusal = Promise.reject(error);
      if (isAbort(error)) refusal.catch(() => undefined);
      return refusal;
    }
  }

  /** As `graph.setLayout`, but for the present data only: a replacing load goes back to the layout from before. */
  tryOut(type: string, options?: LayoutOptions): Promise<void> {
    this.#model.applyDeclared?.();
    return this.run(type, options, true);
  }

  /** @internal Runs the layout that the data would have got, had none been chosen. */
  runDefault(): Promise<void> {
    return this.run(wishOf(this.#model.store)?.layout.type ?? DEFAULT_TYPE, {}, true);
  }

  /**
   * Resolves once a built-in layout that makes room for the nodes' sizes has read them.
   * @internal
   */
  whenSizesAreRead(): Promise<void> | undefined {
    const readsSizes = this.#choice?.layout.readsView ?? !this.#choice;
    return readsSizes && this.#graph.nodeCount <= MOST_NODES_KEPT_CLEAR ? this.#job?.hasRead : undefined;
  }

  /** Returns a function that takes back any later `tryOut` on the present data. It stops the layout, and moves no node. */
  retain(): () => void {
    const { store } = this.#model;
    const trial = this.#trials.get(store);
    return () => {
      if (store === this.#model.store) this.stop();
      this.#trials.set(store, trial);
    };
  }

  /** Points along an edge's route, from inside its source to inside its target. Undefined if it has no route. */
  getRoute(edgeId: Id): Point[] | undefined {
    const { store, view } = this.#model;
    const slot = requireSlot(store, 'edge', edgeId);
    const { sources, targets } = view.shown();
    const route = routeBetween(store.edges.routes[slot], store.nodes.positions, sources[slot], targets[slot]);
    const line = route && flattenCurve(route.curve, ROUTE_TOLERANCE);
    return line && Array.from({ length: line.length / 2 }, (_, at) => ({ x: line[2 * at], y: line[2 * at + 1] }));
  }

  /** Holds every node where it is until `resume`. */
  pause(): void {
    this.#paused = true;
    this.#job?.pause();
  }

  /** Goes on after `pause`, and catches up with what has changed meanwhile. */
  resume(): void {
    if (!this.#paused) return;
    this.#paused = false;
    if (this.#job) this.#job.proceed(true);
    else this.#catchUp([]);
  }

  /** Ends the run under way, and leaves the nodes where they have got to. A live layout does not wake again. */
  stop(): void {
    const wasRunning = this.#job !== undefined;
    this.#sleepers.delete(this.#model.store);
    this.#cancel();
    if (wasRunning) this.#placeLeftovers();
  }

  get #choice(): Choice | undefined {
    return this.#trials.get(this.#model.store) ?? this.#standing;
  }

  #setChoice(choice: Choice | undefined): void {
    this.#standing = choice;
    this.#trials.delete(this.#model.store);
  }

  get #backlog(): LayoutBacklog {
    const { store } = this.#model;
    const backlog = this.#backlogs.get(store) ?? new LayoutBacklog(store);
    this.#backlogs.set(store, backlog);
    return backlog;
  }

  get #sleeper(): Sleeper | undefined {
    const sleeper = this.#sleepers.get(this.#model.store);
    return sleeper?.choice === this.#choice ? sleeper : undefined;
  }

  get #reflows(): boolean {
    return REFLOWING_LAYOUTS.includes(this.type ?? '');
  }

  /** Lays out again if boxes or labels have outgrown the room that the last layout gave them. */
  #makeRoom(): void {
    const { type = DEFAULT_TYPE, live } = this.#choice?.layout ?? {};
    if (!this.#automatic || live || type === 'fixed' || !(this.#job?.name ?? this.#backlog.isLaidOut)) return;
    if (this.#upkeep.isOutgrown(type === 'layered')) this.#layOutAgain();
  }

  #layOutAgain(anchor?: number): void {
    this.#backlog.isDeferred = true;
    this.#anchor = anchor;
    this.#streams.reset();
    this.#catchUp([]);
  }

  #hear(changes: Changes): void {
    this.#hearData(changes);
    if (!this.#automatic) return;
    const { node, edge } = changes;
    const refolded = this.#reflows && node.stateNames.has('collapsed') ? this.#upkeep.refolded() : [];
    if (refolded.length > 0) this.#layOutAgain(refolded.length === 1 ? refolded[0] : undefined);
    else if (this.#reflows && !(node.data.empty && edge.data.empty)) this.#makeRoom();
    this.#upkeep.followMoves(changes);
  }

  #hearData({ replaced, renumbered, updated, structure, node, edge, moved }: Changes): void {
    if (updated && this.#automatic) this.#backlog.noteUpdate();
    if (replaced && this.#job?.store !== this.#model.store) this.#cancel();
    const sleeper = this.#sleeper;
    // A live layout sees for itself what moves while it runs.
    const isNudged = !this.#job && (!moved.empty || node.stateNames.has('pinned'));
    if (sleeper && (structure || !edge.data.empty || isNudged)) sleeper.isDisturbed = true;

    const isListed = !renumbered && !node.data.all && !moved.all;
    if (structure || replaced) this.#catchUp(isListed ? [...node.data.slots, ...moved.slots] : undefined);
    else if (sleeper?.isDisturbed || (this.#automatic && this.#backlog.noticeMoves(moved, this.#job?.serialLimit))) {
      this.#catchUp([]);
    }
  }

  #cancel(): void {
    this.#paused = false;
    this.#job?.abort();
    this.#job = undefined;
  }

  /** A layout that ended early must not leave nodes unseen. It waits a moment, as `clear` stops before it empties. */
  #placeLeftovers(): void {
    queueMicrotask(() => {
      if (this.#automatic && !this.#job) this.#backlog.placeLeftovers();
    });
  }

  /** Gives a place to those of `slots` that lack one, and starts whatever work is due. */
  #catchUp(slots?: Iterable<number>): void {
    if (!this.#automatic) return this.#wake();
    if (this.#job && this.#job.store !== this.#model.store) this.#cancel();
    const backlog = this.#backlog;
    const { store } = this.#model;
    const { isFolded = false } = store.presentation;
    const startsAfresh =
      !this.#job && !this.#paused && backlog.needsFirstLayout(isFolded || this.#choice !== undefined);
    if (startsAfresh && !this.#choice && (isFolded || backlog.isWithoutPlaces)) this.#trials.set(store, wishOf(store));
    if (!startsAfresh) backlog.placeNewcomers(slots, this.#job?.serialLimit);
    if (this.#job || this.#paused) return;
    const choice = this.#choice ?? chooseLayout(DEFAULT_TYPE, {});
    const due = startsAfresh ? 'layout' : backlog.due(choice.layout, this.#loading);
    if (due !== 'layout' && this.live) return this.#wake();
    if (!due) return;

    if (startsAfresh) this.#streams.reset();
    const isStream = this.#streams.startJob();
    if (due !== 'layout') {
      const job = new LayoutJob(this.#model);
      return void this.#start(job, !isStream, async () => {
        const { fitInNewcomers, settleNewcomers } = await import('./execution.js');
        await (due === 'settle' ? settleNewcomers(job, backlog, isStream) : fitInNewcomers(job, backlog, this.#graph));
      });
    }
    const isPartial = this.#loading;
    void this.#layOut(choice, !isStream || backlog.growth > GROWTH_WORTH_WAITING_FOR, undefined, (error) => {
      // The root or the attribute that the layout asks for may be in a later chunk.
      if (!isPartial) throw error;
      backlog.isDeferred = true;
    });
  }

  /** Runs a disturbed live layout again. It reports no progress, or every drag would bring up the progress bar. */
  #wake(): void {
    const sleeper = this.#sleeper;
    if (!sleeper?.isDisturbed || this.#job || this.#paused) return;
    const { choice, instance } = sleeper;
    const job = new LayoutJob(this.#model);
    const work = async (): Promise<void> => {
      const { writeFrames } = await import('./execution.js');
      sleeper.isDisturbed = false;
      this.#backlog.takeUnsettled();
      await writeFrames(job, this.#graph, instance, choice, copyPositions(job.store));
    };
    void this.#start(job, !this.#streams.startJob(), work, () => this.#announceSettled(choice));
  }

  #layOut(
    choice: Choice,
    holdsIdle: boolean,
    signal: AbortSignal | undefined,
    onFailure: (error: unknown) => void,
  ): Promise<void> {
    const backlog = this.#backlog;
    const job = new LayoutJob(this.#model, choice.layout.type, signal);
    [job.anchor, this.#anchor] = [this.#anchor, undefined];
    backlog.beginLayout();
    const atStart = copyPositions(job.store);
    const work = async (): Promise<void> => {
      try {
        const { writeFrames } = await import('./execution.js');
        throwIfAborted(job.signal);
        backlog.beginLayout();
        job.serialLimit = job.store.nodes.nextSerial;
        if (this.#automatic) this.#upkeep.noteReading();
        const instance = new choice.layout();
        if (choice.layout.live) this.#sleepers.set(job.store, { choice, instance, isDisturbed: false });
        const writer = await writeFrames(job, this.#graph, instance, suitedTo(job.store, choice), atStart);
        throwIfAborted(job.signal);
        backlog.endLayout(writer.placedMost());
      } catch (error) {
        throwIfAborted(job.signal);
        backlog.isUnfinished = false;
        this.#sleepers.delete(job.store);
        onFailure(error);
      }
      if (this.#automatic) backlog.placeLeftovers(job.serialLimit);
    };
    return this.#start(job, holdsIdle, work, () => backlog.isDeferred || this.#announceSettled(choice));
  }

  #announceSettled({ layout }: Choice): void {
    if (!this.#sleeper?.isDisturbed) this.#model.events.emit('layout-settle', { layout: layout.type });
  }

  #start(job: LayoutJob, holdsIdle: boolean, work: () => Promise<void>, onSuccess?: () => unknown): Promise<void> {
    const finish = (): boolean => {
      const isCurrent = this.#job === job;
      if (isCurrent) this.#job = undefined;
      this.#streams.endJob();
      job.reportEnd();
      return isCurrent;
    };
    this.#job = job;
    const outcome = job.race(work()).then(
      () => {
        if (!finish()) throw abortError(job.signal);
        if (this.#automatic) this.#backlog.placeNewcomers();
        onSuccess?.();
        this.#catchUp([]);
      },
      (cause: unknown) => {
        const name = job.name ?? this.type ?? DEFAULT_TYPE;
        const error = asGraphViewerError(cause, 'layout-failed', `Layout "${name}" failed`);
        if (finish()) {
          this.#sleepers.delete(job.store);
          this.#placeLeftovers();
        }
        this.#model.reportError(error);
        throw error;
      },
    );
    job.begin(outcome, holdsIdle);
    return outcome;
  }
}
