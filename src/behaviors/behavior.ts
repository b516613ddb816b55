// The base class of behaviors, and their registry.
import type { Graph } from '../graph.js';
import { GraphViewerError } from '../support/errors.js';
import type { OptionsSchema } from '../support/options.js';
import { Registry } from '../support/registry.js';
import type { Action, BehaviorEvent, TargetKind } from './events.js';

/** A function, or the name of a method. */
type Handler<Event> = string | ((event: Event) => unknown);

/** By `kind:action`, by `action` alone for every kind, or by the name of one of the element's events. */
export type BehaviorEvents = { [Kind in TargetKind as `${Kind}:${Action}`]?: Handler<BehaviorEvent<Kind>> } & {
  [Name in Action]?: Handler<BehaviorEvent>;
} & {
  [Name in keyof GlobalEventHandlersEventMap & `${string}-${string}`]?: Handler<GlobalEventHandlersEventMap[Name]>;
};

/** A custom behavior may use all of the element. It is named by its tag, since the element imports this folder. */
export type ViewerElement = HTMLElementTagNameMap['graph-viewer'];

/** What a behavior's constructor is given, and must pass to `super`. */
export interface BehaviorContext {
  viewer: ViewerElement;
  options: unknown;
  signal: AbortSignal;
}

/** A class that extends `Behavior`. */
export interface BehaviorClass {
  new (context: BehaviorContext): Behavior<object>;
  type: string;
  defaults?: object;
  schema?: OptionsSchema;
  priority?: number;
}

/** An entry of `Behavior.list()`. */
export interface BehaviorInfo {
  /** The name by which a mode asks for it. */
  type: string;
  /** The zod schema that checks its options, if it has one. */
  schema: OptionsSchema | undefined;
  /** The options that a mode need not give, besides the schema's own defaults. */
  defaults: object | undefined;
  /** Higher ones hear an event first. */
  priority: number;
}

/** @internal */
export const behaviors = new Registry<BehaviorClass>('behavior');

/** A way of answering input. Extend it, give it a static `type`, register it, and name it in a mode. */
export abstract class Behavior<Options extends object = Record<string, unknown>> {
  /** The name by which a mode asks for it. */
  declare static type: string;
  /** The options that a mode need not give. */
  declare static defaults?: object;
  /** A zod schema that checks the options. */
  declare static schema?: OptionsSchema;
  /** Higher ones hear an event first, and so may claim it. 0 by default; dragging and panning are below that. */
  declare static priority?: number;

  /** Makes it available to every viewer, in place of any other of its type. Returns the class. */
  static register<Class extends BehaviorClass>(behavior: Class): Class {
    if (!(behavior?.prototype instanceof Behavior)) {
      throw new GraphViewerError('invalid-plugin', 'A behavior must be a class that extends Behavior.');
    }
    behaviors.register(behavior.type, behavior);
    return behavior;
  }

  /** Every registered behavior, the built-in ones first. */
  static list(): BehaviorInfo[] {
    return behaviors.values().map(({ type, schema, defaults, priority = 0 }) => ({ type, schema, defaults, priority }));
  }

  /** The element that it works in. */
  readonly viewer: ViewerElement;
  /** That element's graph. */
  readonly graph: Graph;
  /** What the mode gave, over the defaults, as the schema passed it. */
  readonly options: Options;
  /** Aborts when the mode ends or the element leaves the page. */
  readonly signal: AbortSignal;
  /** Its handlers. They are read once, when its mode begins. */
  events: BehaviorEvents = {};

  constructor({ viewer, options, signal }: BehaviorContext) {
    this.viewer = viewer;
    this.graph = viewer.graph;
    this.options = options as Options;
    this.signal = signal;
  }

  /** Override it in place of `events` for a map in G6's spelling, or one that depends on the options. */
  getEvents(): BehaviorEvents | Record<string, Handler<BehaviorEvent>> {
    return this.events;
  }

  /** Called when its mode begins. */
  start(): void {}

  /** Called when its mode ends. Take back whatever it has left in the graph or the overlay. */
  destroy(): void {}

  /** Asks the guard of that name in the options, passing this behavior last. Without one, the answer is yes. */
  allows(guard: string, ...args: unknown[]): boolean {
    const test = (this.options as Record<string, ((...args: unknown[]) => unknown) | undefined>)[guard];
    // A guard may have switched the mode.
    return !test || (Boolean(test(...args, this)) && !this.signal.aborted);
  }

  /** Dispatches a bubbling, composed event from the element. */
  emit(type: string, detail?: unknown): void {
    this.viewer.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
  }
}
