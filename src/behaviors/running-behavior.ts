// Wraps a behavior at work.
import { asGraphViewerError, GraphViewerError } from '../support/errors.js';
import { suggestName } from '../support/nearest-name.js';
import { parseOptions } from '../support/options.js';
import type { Behavior, BehaviorClass, ViewerElement } from './behavior.js';
import { ACTIONS, type Action, type BehaviorEvent } from './events.js';

type Listener = (event: unknown) => void;
export type ErrorReporter = (error: GraphViewerError) => void;

const KINDS = ['node', 'edge', 'group', 'canvas'];

/** A behavior that was written for G6 names its events in these words. */
const G6_WORDS = new Map(
  Object.entries({
    combo: 'group',
    mouseenter: 'hover',
    mouseover: 'hover',
    mouseleave: 'leave',
    mouseout: 'leave',
    mousemove: 'move',
    mousedown: 'press',
    touchstart: 'press',
    mouseup: 'release',
    touchend: 'release',
  }),
);

/** One behavior in the mode in force. Its faults are reported, and never reach the others. */
export class RunningBehavior {
  readonly priority: number;
  readonly #viewer: ViewerElement;
  readonly #reportError: ErrorReporter;
  readonly #type: string;
  readonly #behavior: Behavior<object>;
  readonly #life = new AbortController();
  readonly #listeners: [name: string, listener: Listener][] = [];

  constructor(viewer: ViewerElement, Class: BehaviorClass, given: object, reportError: ErrorReporter) {
    this.#reportError = reportError;
    this.priority = Class.priority ?? 0;
    this.#viewer = viewer;
    this.#type = Class.type;
    const { defaults, schema } = Class;
    const merged = {
      ...defaults,
      ...Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined)),
    };
    const options = schema ? parseOptions(schema, merged, `Behavior "${Class.type}"`) : merged;
    try {
      this.#behavior = new Class({ viewer, options, signal: this.#life.signal });
      for (const [name, handler] of Object.entries(this.#behavior.getEvents())) this.#listen(name, handler);
      this.#behavior.start();
    } catch (error) {
      this.#life.abort();
      throw this.#describe(error);
    }
  }

  hear(action: Action, event: BehaviorEvent): void {
    for (const [name, listener] of this.#listeners) {
      if ((name === action || name === `${event.kind}:${action}`) && !this.#life.signal.aborted) listener(event);
    }
  }

  stop(): void {
    this.#life.abort();
    this.#attempt(() => this.#behavior.destroy());
  }

  #listen(name: string, handler: unknown): void {
    const method: unknown = typeof handler === 'string' ? Reflect.get(this.#behavior, handler) : handler;
    if (typeof method !== 'function')
      throw this.#refuse(`the handler of "${name}" is neither a function nor the name of a method.`);
    const listener: Listener = (event) => this.#attempt(() => method.call(this.#behavior, event));
    if (name.includes('-')) return this.#viewer.addEventListener(name, listener, { signal: this.#life.signal });
    const ownName = name.replace(/\w+/g, (word) => G6_WORDS.get(word) ?? word);
    const known = ACTIONS.flatMap((action) => [action, ...KINDS.map((kind) => `${kind}:${action}`)]);
    if (!known.includes(ownName)) throw this.#refuse(`there is no event "${name}". ${suggestName(ownName, known)}`);
    this.#listeners.push([ownName, listener]);
  }

  #attempt(work: () => unknown): void {
    const report = (error: unknown): void => this.#reportError(this.#describe(error));
    try {
      const result = work();
      if (result instanceof Promise) result.catch(report);
    } catch (error) {
      report(error);
    }
  }

  #refuse(problem: string): GraphViewerError {
    return new GraphViewerError('invalid-plugin', `Behavior "${this.#type}": ${problem}`);
  }

  #describe(error: unknown): GraphViewerError {
    return asGraphViewerError(error, 'behavior-failed', `Behavior "${this.#type}" failed`);
  }
}
