// A layout together with its checked options.
import type { Store } from '../model/store.js';
import { GraphViewerError } from '../support/errors.js';
import { isRecord } from '../support/objects.js';
import { parseOptions } from '../support/options.js';
import { hasCoordinates } from './geo/columns.js';
import { layouts, type LayoutClass, type LayoutOptions } from './layout.js';

export interface Choice {
  layout: LayoutClass;
  options: LayoutOptions;
  /** The options before their defaults were filled in. */
  given: LayoutOptions;
}

/** Throws for an unknown type or a wrong option. The option `signal` is checked, and left out. */
export function chooseLayout(type: string, options: LayoutOptions | undefined): Choice {
  const layout = layouts.get(type);
  const { signal, visibleOnly, ...rest } = options ?? {};
  if (!isRecord(options ?? {}) || !(signal === undefined || signal instanceof AbortSignal)) {
    const problem = signal ? '"signal" must be an AbortSignal' : 'the options must be an object';
    throw new GraphViewerError('invalid-options', `Layout "${type}": ${problem}.`);
  }
  if (visibleOnly !== undefined && typeof visibleOnly !== 'boolean')
    throw new GraphViewerError('invalid-options', `Layout "${type}": "visibleOnly" must be true or false.`);
  const parsed = layout.schema ? parseOptions(layout.schema, rest, `Layout "${type}"`) : rest;
  return {
    layout,
    options: (visibleOnly ? { ...(parsed as object), visibleOnly } : parsed) as LayoutOptions,
    given: { ...rest, visibleOnly },
  };
}

/** Undefined for an unknown type or a wrong option, which a document may have. */
function withOptionsOf({ presentation }: Store, type: string, given: LayoutOptions): Choice | undefined {
  try {
    return { ...chooseLayout(type, { ...presentation.layoutOptions?.[type], ...given }), given };
  } catch {
    return undefined;
  }
}

/** The layout that the data asks for. Places on the globe say more than a hierarchy, but less than a diagram's own wish. */
export function wishOf(store: Store): Choice | undefined {
  const { layout, isFolded } = store.presentation;
  const type = layout !== 'layered' && !isFolded && hasCoordinates(store.nodes) ? 'geo' : layout;
  return type === undefined ? undefined : withOptionsOf(store, type, {});
}

/** A choice with the data's own options for that layout, such as a diagram's direction, where it leaves them open. */
export const suitedTo = (store: Store, choice: Choice): Choice =>
  (store.presentation.layoutOptions && withOptionsOf(store, choice.layout.type, choice.given)) ?? choice;

export const isSameChoice = (a: Choice | undefined, b: Choice | undefined): boolean =>
  a?.layout === b?.layout && JSON.stringify(a?.options) === JSON.stringify(b?.options);
