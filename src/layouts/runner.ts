import type { Graph } from '../graph.js';
import type { Model } from '../model/model.js';
import type { Store } from '../model/store.js';
import { abortError, asGraphViewerError, GraphViewerError, isAbort, throwIfAborted } from '../support/errors.js';
import { isRecord } from '../support/objects.js';
import { parseOptions } from '../support/options.js';
import { Arrivals } from './arrivals.js';
import { registerBuiltInLayouts } from './built-ins.js';
import { Job, placesIn } from './job.js';
import { layouts, type LayoutClass, type LayoutOptions } from './layout.js';

export type { LayoutOptions };

registerBuiltInLayouts();

const DEFAULT_TYPE = 'forceatlas2';
/** Changes that keep coming for this long, and this many jobs, are a live stream: `whenIdle` does not wait for it. */
const STREAM_MS = 1000;
const STREAM_JOBS = 4;
/** A stream has ended once it is silent for this long. */
const SILENCE_MS = 300;

/** @internal */
export interface Choice {
  layout: LayoutClass;
  options: LayoutOptions;
}

function check(type: string, options: LayoutOptions | undefined): Choice {
  const layout = layouts.get(type);
  const { signal, ...rest } = options ?? {};
  if (!isRecord(options ?? {}) || !(signal === undefined || signal instanceof AbortSignal)) {
    const problem = signal ? '"signal" must be an AbortSignal' : 'the options must be an object';
    throw new GraphViewerError('invalid-options', `Layout "${type}": ${problem}.`);
  }
  const parsed = layout.schema ? parseOptions(layout.schema, rest, `Layout "${type}"`) : rest;
  return { layout, options: parsed as LayoutOptions };
}

/** Runs a graph's layouts, one at a time. */
export class LayoutRunner {
  readonly #graph: Graph;
  /** By store, so that a graph that is put back after a failed load is not laid out again. */
  readonly #arrivals = new WeakMap<Store, Arrivals>();
  #choice: Choice | undefined;
  #job: Job | undefined;
  #automatic = false;
  #paused = false;
  #loading = false;
  /** The jobs that have followed each other closely. */
  #streak = { since: 0, jobs: 0 };
  #lastEnd = -Infinity;

  /** @internal */
  constructor(model: Model, graph: Graph) {
    this.#graph = graph;
    const { events, journal } = model;
    const takeChanges = journal.follow();
    takeChanges();
    events.on('graph-change', () => {
      const { replaced, renumbered, structure, node, moved } = takeChanges();
      if (replaced && this.#job?.store !== model.store) this.#cancel();
      if (!this.#automatic) return;
      const isListed = !renumbered && !node.data.all && !moved.all;
      if (structure || replaced) this.#follow(isListed ? [...node.data.slots, ...moved.slots] : undefined);
      else if (this.#current().admit(moved.slots, this.#job?.covers)) this.#follow([]);
    });
    events.on('graph-progress', ({ phase, done }) => {
      if (phase !== 'load') return;
      if (!this.#loading) this.#current().beginLoad();
      this.#loading = !done;
      if (!done) return;
      // Whatever a load leaves to do is waited for, however long the load has taken.
      this.#streak = { since: performance.now(), jobs: 0 };
      if (this.running) this.#job?.proceed(true);
      this.#follow();
    });
  }

  /** The layout in force. Undefined until one is set: positions are then a file's own, or from forceatlas2. */
  get type(): string | undefined {
    return this.#choice?.layout.type;
  }

  /** The options of the layout in force, with their defaults filled in. */
  get options(): LayoutOptions {
    return { ...this.#choice?.options };
  }

  get running(): boolean {
    return this.#job !== undefined && !this.#paused;
  }

  get paused(): boolean {
    return this.#paused;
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
    const arrivals = this.#current();
    arrivals.owed ||= arrivals.unfinished;
    this.#follow();
  }

  /**
   * Sets the layout that follows each replacing load. Undefined keeps a file's positions, or else is forceatlas2.
   * @internal
   */
  choose(type: string | undefined, options?: LayoutOptions): void {
    const choice = type === undefined ? undefined : check(type, options);
    const isSame = type === this.type && JSON.stringify(choice?.options) === JSON.stringify(this.#choice?.options);
    this.#choice = choice;
    if (choice && !isSame) this.#current().unfinished = true;
  }

  /** @internal Makes this the layout in force. Resolves once it has settled; rejects with the code `aborted` if cut short. */
  run(type: string, options?: LayoutOptions & { signal?: AbortSignal }): Promise<void> {
    const { model } = this.#graph;
    try {
      const choice = check(type, options);
      throwIfAborted(options?.signal);
      const former = this.#choice;
      this.#cancel();
      this.#choice = choice;
      return this.#layOut(choice, true, options?.signal, (error) => {
        if (this.#choice === choice) this.#choice = former;
        throw error;
      });
    } catch (cause) {
      const error = asGraphViewerError(cause, 'invalid-options', `Layout "${type}"`);
      model.reportError(error);
      const refusal = Promise.reject(error);
      if (isAbort(error)) refusal.catch(() => undefined);
      return refusal;
    }
  }

  /** Holds every node where it is until `resume`. */
  pause(): void {
    this.#paused = true;
    this.#job?.pause();
  }

  resume(): void {
    if (!this.#paused) return;
    this.#paused = false;
    if (this.#job) this.#job.proceed(true);
    else this.#follow([]);
  }

  /** Ends the run under way, and leaves the nodes where they have got to. */
  stop(): void {
    const wasRunning = this.#job !== undefined;
    this.#cancel();
    if (wasRunning) this.#placeLeftovers();
  }

  #current(): Arrivals {
    const { store } = this.#graph.model;
    const arrivals = this.#arrivals.get(store) ?? new Arrivals(store);
    this.#arrivals.set(store, arrivals);
    return arrivals;
  }

  #cancel(): void {
    this.#paused = false;
    this.#job?.abort();
    this.#job = undefined;
  }

  /** A layout that ended early must not leave nodes unseen. It waits a moment, as `clear` stops before it empties. */
  #placeLeftovers(): void {
    queueMicrotask(() => {
      if (this.#automatic && !this.#job) this.#current().placeLeftovers();
    });
  }

  /** Gives a place to those of `slots` that lack one, and starts whatever work is due. */
  #follow(slots?: Iterable<number>): void {
    if (!this.#automatic) return;
    if (this.#job && this.#job.store !== this.#graph.model.store) this.#cancel();
    const arrivals = this.#current();
    const startsAfresh = !this.#job && !this.#paused && arrivals.needsFirstLayout(this.#choice !== undefined);
    if (!startsAfresh) arrivals.admit(slots, this.#job?.covers);
    if (this.#job || this.#paused) return;
    const due = startsAfresh ? 'layout' : arrivals.due(this.type ?? DEFAULT_TYPE, this.#loading);
    if (!due) return;

    const now = performance.now();
    if (startsAfresh || now - this.#lastEnd > SILENCE_MS) this.#streak = { since: now, jobs: 0 };
    const isStream = ++this.#streak.jobs > STREAM_JOBS && now - this.#streak.since > STREAM_MS;
    if (due === 'settle') {
      const job = new Job(this.#graph.model);
      const settle = async (): Promise<void> =>
        (await import('./execution.js')).settleArrivals(job, arrivals, isStream);
      return void this.#start(job, !isStream, settle);
    }
    const isPartial = this.#loading;
    void this.#layOut(
      this.#choice ?? check(DEFAULT_TYPE, {}),
      !isStream || arrivals.growth > 1.5,
      undefined,
      (error) => {
        // The root or the attribute that the layout asks for may be in a later chunk.
        if (!isPartial) throw error;
        arrivals.owed = true;
      },
    );
  }

  #layOut(
    choice: Choice,
    holdsIdle: boolean,
    signal: AbortSignal | undefined,
    onFailure: (error: unknown) => void,
  ): Promise<void> {
    const { events } = this.#graph.model;
    const arrivals = this.#current();
    const job = new Job(this.#graph.model, choice.layout.type, signal);
    arrivals.beginLayout();
    const atStart = placesIn(job.store);
    const work = async (): Promise<void> => {
      try {
        const { execute } = await import('./execution.js');
        throwIfAborted(job.signal);
        arrivals.beginLayout();
        job.covers = job.store.nodes.nextSerial;
        const writer = await execute(this.#graph, choice, job, atStart);
        throwIfAborted(job.signal);
        arrivals.endLayout(writer.placedMost());
      } catch (error) {
        throwIfAborted(job.signal);
        arrivals.unfinished = false;
        onFailure(error);
      }
      if (this.#automatic) arrivals.placeLeftovers(job.covers);
    };
    return this.#start(
      job,
      holdsIdle,
      work,
      () => arrivals.owed || events.emit('layout-settle', { layout: choice.layout.type }),
    );
  }

  #start(job: Job, holdsIdle: boolean, work: () => Promise<void>, onSuccess?: () => unknown): Promise<void> {
    const { model } = this.#graph;
    const finish = (): boolean => {
      const isCurrent = this.#job === job;
      if (isCurrent) this.#job = undefined;
      this.#lastEnd = performance.now();
      job.reportEnd();
      return isCurrent;
    };
    this.#job = job;
    const outcome = job.race(work()).then(
      () => {
        if (!finish()) throw abortError(job.signal);
        if (this.#automatic) this.#current().admit();
        onSuccess?.();
        this.#follow([]);
      },
      (cause: unknown) => {
        const error = asGraphViewerError(cause, 'layout-failed', `Layout "${job.name ?? DEFAULT_TYPE}" failed`);
        if (finish()) this.#placeLeftovers();
        model.reportError(error);
        throw error;
      },
    );
    job.begin(outcome, holdsIdle);
    return outcome;
  }
}
