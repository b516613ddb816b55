// Gathers the nodes and relationships in a query's result, as Neo4j's Browser, drivers and HTTP APIs give it. They may
// lie at any depth: in columns, lists and paths.
import { isId } from '../../model/records.js';
import { isRecord } from '../../support/objects.js';
import type { Entry } from './records.js';

/** Deep enough for results, data, graph and nodes, with the lists between them. */
const DEEPEST = 12;
/** How many entries of each list are searched for a sign of Neo4j. */
const SAMPLE = 20;

/** The JavaScript driver holds an integer as two halves. */
export function joinedInteger(value: unknown): unknown {
  const isInteger =
    isRecord(value) && Number.isInteger(value.low) && Number.isInteger(value.high) && Object.keys(value).length === 2;
  if (!isInteger) return value;
  const whole = (BigInt(value.high as number) << 32n) + BigInt((value.low as number) >>> 0);
  return Number.isSafeInteger(Number(whole)) ? Number(whole) : String(whole);
}

const firstId = (...values: unknown[]): unknown => values.map(joinedInteger).find(isId);
const isElement = (entry: Entry): boolean =>
  isRecord(entry.properties) &&
  (Array.isArray(entry.labels) ||
    (typeof entry.type === 'string' && firstId(entry.start, entry.startNode, entry.startNodeElementId) !== undefined));

export function* elementsIn(value: unknown, most: number, depth = 0): Generator<Entry> {
  if (typeof value !== 'object' || !value || depth > DEEPEST) return;
  if (isRecord(value) && isElement(value)) {
    yield value;
    return;
  }
  const inner: unknown[] = Array.isArray(value) ? value : Object.values(value);
  for (let index = 0; index < Math.min(most, inner.length); index++) yield* elementsIn(inner[index], most, depth + 1);
}

/** APOC's exports have the same entries, but at the top and under `id`. */
export function isNeo4jResult(value: unknown): boolean {
  const [first] = elementsIn(value, SAMPLE);
  return (
    first !== undefined &&
    ('identity' in first || 'elementId' in first || (isRecord(value) && Array.isArray(value.results)))
  );
}

export function listsOfNeo4j(result: unknown): Entry {
  const [nodes, edges] = [new Map<unknown, Entry>(), new Map<unknown, Entry>()];
  for (const element of elementsIn(result, Infinity)) {
    const id = firstId(element.identity, element.id, element.elementId);
    const properties = Object.fromEntries(
      Object.entries(element.properties as Entry).map(([key, value]) => [key, joinedInteger(value)]),
    );
    const { labels, type } = element;
    if (labels)
      nodes.set(id, { id, labels, properties, label: properties.label ?? properties.name ?? properties.title });
    else {
      const source = firstId(element.start, element.startNode, element.startNodeElementId);
      const target = firstId(element.end, element.endNode, element.endNodeElementId);
      edges.set(id ?? element, { id, source, target, type, label: type, properties });
    }
  }
  return { directed: true, nodes: [...nodes.values()], edges: [...edges.values()] };
}
