// Runs a layer's function for an element, and checks what it returns.
import { readItem } from '../../model/records.js';
import type { GraphItem } from '../../model/types.js';
import { GraphViewerError, messageOf } from '../../support/errors.js';
import { suggestName } from '../../support/nearest-name.js';
import { isRecord } from '../../support/objects.js';
import { parseOptions } from '../../support/options.js';
import { remembering } from '../colors.js';
import type { StyleFunction } from '../layer.js';
import type { ReadSlot, Scope } from '../selectors/fields.js';
import { isSection, partsGiven, type Property, type Section } from '../vocabulary.js';

/** `id` is that of the element for which it went wrong. */
export type ReportFault = (faulty: StyleFunction, message: string, id: string) => void;

type Check = (part: Property | Section, value: unknown, path: string) => void;

/** Returns a function that checks a result, and sets each property that it holds in `values`. */
function resultChecker(place: string, values: Map<string, unknown>): Check {
  const textCheckers = new Map<Property, (text: string) => unknown>();
  const checkValue = (property: Property, value: unknown, path: string): unknown => {
    const parse = (given: unknown): unknown => parseOptions(property.schema, given, `${place} for "${path}"`);
    if (typeof value !== 'string') return parse(value);
    // Texts mostly repeat, and a colour is slow to check.
    if (!textCheckers.has(property)) textCheckers.set(property, remembering(parse));
    return textCheckers.get(property)?.(value);
  };
  const check: Check = (part, value, path) => {
    if (value == null) return;
    if (!isSection(part)) return void values.set(path, checkValue(part, value, path));
    const given = partsGiven(part, value);
    if (!isRecord(given)) throw new GraphViewerError('invalid-style', `${place}: it must be an object.`);
    for (const key of Object.keys(given)) {
      if (!Object.hasOwn(part.parts, key)) {
        const advice = suggestName(key, Object.keys(part.parts));
        throw new GraphViewerError('invalid-style', `${place}: there is no property "${key}". ${advice}`);
      }
      check(part.parts[key], given[key], path ? `${path}.${key}` : key);
    }
  };
  return check;
}

/** A function, bound to the nodes or the edges of one store. One call serves all the properties that it may set. */
export class BoundFunction {
  readonly #function: StyleFunction;
  readonly #scope: Scope;
  readonly #place: string;
  readonly #reportFault: ReportFault;
  /** What the last call gave, by path, and what that call was for. */
  readonly #values = new Map<string, unknown>();
  readonly #check: Check;
  #slot = -1;
  #version = -1;
  #calls = 0;
  /** Only a function that looks at positions is worth running again at each step of a layout. */
  readonly #watch: ProxyHandler<GraphItem> = {
    get: (item, key) => {
      if (key === 'x' || key === 'y') this.#scope.readsPositions = true;
      return item[key as keyof GraphItem];
    },
  };

  constructor(given: StyleFunction, layerName: string, scope: Scope, reportFault: ReportFault) {
    this.#function = given;
    this.#scope = scope;
    this.#place = `Style layer "${layerName}", the function for "${given.path || scope.kind}"`;
    this.#reportFault = reportFault;
    this.#check = resultChecker(`${this.#place} returned a bad value`, this.#values);
    // It may ask the graph for any element's results, which cannot be watched.
    scope.readsResults = true;
  }

  /** Reads one property. To read the same one twice is to call the function twice. */
  readerOf(path: string): ReadSlot {
    let lastCall = 0;
    return (slot) => {
      const isKnown = lastCall !== this.#calls && slot === this.#slot && this.#version === this.#scope.store.version;
      if (!isKnown) this.#call(slot);
      lastCall = this.#calls;
      return this.#values.get(path);
    };
  }

  /** Drops the last result, since something that it may depend on has changed. */
  forget(): void {
    this.#slot = -1;
  }

  #call(slot: number): void {
    const { store, kind } = this.#scope;
    const { compute, part, path } = this.#function;
    let hasReturned = false;
    try {
      const result = compute(new Proxy(readItem(store, kind, slot), this.#watch));
      hasReturned = true;
      this.#values.clear();
      this.#check(part, result, path);
    } catch (error) {
      this.#values.clear();
      const message = hasReturned ? messageOf(error) : `${this.#place} threw: ${messageOf(error)}`;
      this.#reportFault(this.#function, message, store.table(kind).idOf(slot));
    }
    this.#slot = slot;
    this.#version = store.version;
    this.#calls++;
  }
}
