// Checks a layer against the vocabulary, and flattens it into a list of settings.
import * as z from 'zod/mini';
import type { GraphItem, ItemKind } from '../model/types.js';
import { isRecord } from '../support/objects.js';
import { parseOptions } from '../support/options.js';
import { checkScale, scaleSchema, type CheckedScale } from './scales/definition.js';
import { parseSelector, type Predicate } from './selectors/selector.js';
import type { StyleScale } from './property-types.js';
import type { LayerOrigin, SavedLayer, StyleLayer } from './types.js';
import { isSection, partsGiven, vocabulary, type Property, type Section } from './vocabulary.js';

/** By origin. The gaps leave users room to put a layer between any two. */
export const PRIORITIES = { default: 0, template: 5, file: 6, suggested: 8, user: 10, state: 100 };

/** A function that a layer gives for a property, or for a whole section. */
export interface StyleFunction {
  compute: (item: GraphItem) => unknown;
  part: Property | Section;
  /** The part's path, which is empty for a whole node or edge. */
  path: string;
}

/** One property that a layer sets. */
export interface Setting {
  /** Such as `color`, `line.width` or `label.halo.color`. */
  path: string;
  property: Property;
  /** A constant, unless there is a `scale` or a `function`. */
  value: unknown;
  scale?: CheckedScale;
  /** All the properties of a section share the function that was given for it. */
  function?: StyleFunction;
}

/** A checked layer. It never changes: an update makes another. */
export interface Layer extends Record<ItemKind, Setting[]> {
  id: string;
  name: string;
  origin: LayerOrigin;
  priority: number;
  /** A copy of what was given. */
  definition: SavedLayer;
  predicate: Predicate | undefined;
  /** Whether a document brought it. */
  restored?: boolean;
}

const TARGETS: Record<string, [kind: ItemKind, path: string]> = {
  node: ['node', ''],
  edge: ['edge', ''],
  label: ['node', 'label'],
  edgeLabel: ['edge', 'label'],
  group: ['node', 'group'],
};

const isScale = (value: unknown): value is StyleScale => isRecord(value) && 'field' in value;

let shared: ReturnType<typeof defineShared> | undefined;

function defineShared() {
  const text = z.optional(z.string());
  return {
    anything: z.optional(z.unknown()),
    fields: {
      id: z.optional(z.string().check(z.minLength(1))),
      name: text,
      selector: text,
      priority: z.optional(z.number()),
      state: z.optional(z.string().check(z.minLength(1))),
      enabled: z.optional(z.boolean()),
      legend: z.optional(z.union([z.string(), z.literal(false)])),
    },
  };
}

/** The schemas of a layer's fields, but for `styles`. */
export const layerFields = () => (shared ??= defineShared()).fields;

/** The schema of the form that `value` takes. A union of all forms would complain about the wrong one. */
function schemaFor(part: Property | Section, value: unknown): z.ZodMiniType {
  const { anything } = (shared ??= defineShared());
  if (typeof value === 'function' && part !== vocabulary()) return anything;
  if (!isSection(part)) {
    return isScale(value) || (isRecord(value) && part.type !== 'plain') ? scaleSchema(part) : part.schema;
  }
  if (value === false && part.off) return anything;
  if (part.whole && isScale(value)) return scaleSchema(part.whole);
  if (part.main && (!isRecord(value) || isScale(value))) return schemaFor(part.parts[part.main], value);
  const given = isRecord(value) ? value : {};
  const entries = Object.entries(part.parts);
  return z.strictObject(
    Object.fromEntries(
      entries.map(([key, inner]) => [key, given[key] === undefined ? anything : schemaFor(inner, given[key])]),
    ),
  );
}

const pathOf = (outer: string, key: string): string => (outer ? `${outer}.${key}` : key);

/** Nobody knows beforehand which of a section's properties a function will set, so it has a setting for each. */
function functionSettings(part: Property | Section, path: string, given: StyleFunction): Setting[] {
  if (!isSection(part)) return [{ path, property: part, value: undefined, function: given }];
  return Object.entries(part.parts).flatMap(([key, inner]) => functionSettings(inner, pathOf(path, key), given));
}

/** Splits a scale that gives a section's objects into a scale for each part. */
function splitScale(
  { parts }: Section,
  whole: Property,
  given: StyleScale<unknown>,
  path: string,
  place: string,
): Setting[] {
  checkScale(given, whole, `${place}, "${path}"`);
  return Object.entries(parts).flatMap(([key, part]): Setting[] => {
    const range = given.range?.map((object) => (object as Record<string, unknown>)[key]);
    if (range?.every((value) => value === undefined)) return [];
    const property: Property = { schema: (part as Property).schema, type: 'plain' };
    const value = range ? { ...given, range } : { ...given, field: `(${given.field}).${key}` };
    return [{ path: pathOf(path, key), property, value, scale: checkScale(value, property, place) }];
  });
}

function settingsOf(part: Property | Section, value: unknown, path: string, place: string): Setting[] {
  if (value === undefined) return [];
  if (typeof value === 'function') {
    return functionSettings(part, path, { compute: value as StyleFunction['compute'], part, path });
  }
  if (!isSection(part)) {
    const scale = isScale(value) ? checkScale(value, part, `${place}, "${path}"`) : undefined;
    return [{ path, property: part, value, scale }];
  }
  if (part.whole && isScale(value)) return splitScale(part, part.whole, value, path, place);
  const given = partsGiven(part, value, !isRecord(value) || isScale(value)) as Record<string, unknown>;
  return Object.entries(part.parts).flatMap(([key, inner]) => settingsOf(inner, given[key], pathOf(path, key), place));
}

/** `id` serves if the layer has none. Throws for anything that could not be drawn. */
export function checkLayer(input: unknown, origin: LayerOrigin, id: string, place = 'Style layer'): Layer {
  const given = isRecord(input) ? input : {};
  const title = given.name ?? given.id;
  if (typeof title === 'string') place += ` "${title}"`;
  const schema = z.strictObject({ ...layerFields(), styles: schemaFor(vocabulary(), given.styles) });
  const definition = parseOptions(schema, input, place, 'invalid-style') as StyleLayer;
  const { selector = '*', priority = PRIORITIES[origin], legend, styles } = definition;
  const layer: Layer = {
    id: definition.id ?? id,
    name: definition.name ?? (legend || (definition.id ?? id)),
    origin,
    priority,
    definition,
    predicate: parseSelector(selector, `${place}, selector`),
    node: [],
    edge: [],
  };
  for (const [key, [kind, path]] of Object.entries(TARGETS)) {
    const section = styles[key as keyof typeof styles];
    layer[kind].push(...settingsOf(vocabulary().parts[key], section, path, place));
  }
  return layer;
}

/** A layer whose rules the cascade makes by itself. */
export function builtInLayer(id: string, name: string, origin: LayerOrigin, priority: number, state?: string): Layer {
  return { id, name, origin, priority, definition: { state, styles: {} }, predicate: undefined, node: [], edge: [] };
}

export const isFunction = (setting: Setting): boolean => setting.function !== undefined;

export const isJson = ({ node, edge }: Layer): boolean => ![...node, ...edge].some(isFunction);

/** A deep copy that keeps functions and drops what is undefined. */
export function copyOf<Value>(value: Value): Value {
  if (Array.isArray(value)) return value.map(copyOf) as Value;
  if (!isRecord(value)) return value;
  const entries = Object.entries(value).filter(([, inner]) => inner !== undefined);
  return Object.fromEntries(entries.map(([key, inner]) => [key, copyOf(inner)])) as Value;
}
