// The base class of layouts, and their registry.
import type { ReadableGraph } from '../model/readable-graph.js';
import type { Point } from '../model/types.js';
import { GraphViewerError } from '../support/errors.js';
import type { OptionsSchema } from '../support/options.js';
import { Registry } from '../support/registry.js';

/** A layout's options, by name. */
export type LayoutOptions = Record<string, unknown>;

/** Places by node id: a Map, or any other list of pairs, or a record. A node that is left out stays where it is. */
export type LayoutPositions = Iterable<readonly [string | number, Point]> | Record<string, Point>;

/** The third argument of a layout's `run`. */
export interface LayoutContext {
  /** Aborts when the run is stopped or superseded. */
  signal: AbortSignal;
  /** Reports how far the work is, from 0 to 1. */
  progress: (fraction: number) => void;
}

/** One entry of `Layout.list()`. */
export interface LayoutInfo {
  type: string;
  description: string | undefined;
  schema: OptionsSchema | undefined;
}

/** What `Layout.register` takes: a class with the statics of `Layout`. */
export interface LayoutClass {
  new (): Layout<unknown>;
  type: string;
  description?: string;
  schema?: OptionsSchema;
  live?: boolean;
  /** @internal It heeds `visibleOnly` itself. Any other layout is then given a copy of what is shown. */
  readsView?: boolean;
}

/** @internal */
export const layouts = new Registry<LayoutClass>('layout');

/** A way to place nodes. Extend it, give it a static `type`, and register it. */
export abstract class Layout<Options = LayoutOptions> {
  /** The name that `setLayout` and the attribute `layout` take. */
  declare static type: string;
  /** One sentence, which the explorer shows. */
  declare static description?: string;
  /** A zod schema that checks the options and fills in their defaults. */
  declare static schema?: OptionsSchema;

  /**
   * A live layout sleeps when `run` ends. `run` is called again, on the same instance, whenever a node is moved, pinned
   * or released, or nodes or edges change.
   */
  declare static live?: boolean;

  /** Makes a layout available under its `type`, in place of any earlier one of that name. */
  static register<Class extends LayoutClass>(layout: Class): Class {
    if (typeof (layout?.prototype as Partial<Layout> | undefined)?.run !== 'function') {
      throw new GraphViewerError('invalid-plugin', 'A layout must be a class with a "run" method.');
    }
    layouts.register(layout.type, layout);
    return layout;
  }

  /** Every registered layout, the built-in ones first. */
  static list(): LayoutInfo[] {
    return layouts.values().map(({ type, description, schema }) => ({ type, description, schema }));
  }

  /** Gives the positions, or yields them frame by frame. `graph` is the `Graph` itself. */
  abstract run(
    graph: ReadableGraph,
    options: Options,
    context: LayoutContext,
  ): LayoutPositions | Promise<LayoutPositions> | AsyncIterable<LayoutPositions>;
}
