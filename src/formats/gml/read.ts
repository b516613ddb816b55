// Reads GML as it streams in.
import { isId } from '../../model/records.js';
import type { Table } from '../../model/table.js';
import { isRecord, setOwn } from '../../support/objects.js';
import type { Builder } from '../builder.js';
import { decodeEntities, latinEntity } from '../entities.js';
import { promoteFields } from '../fields.js';
import { lineTypeNamed, shapeNamed } from '../looks.js';
import { warnOfQuote } from '../quotes.js';
import type { TextInput } from '../text-input.js';
import { isCode, isNumeral, parseNumber } from '../values.js';
import { quote } from '../warnings.js';

type List = Record<string, unknown>;

/** A string may hold unescaped quotes in pairs, as in "The "Big" One". */
const TOKEN = /"[^"]*(?:"[^\s[\]"#][^"\n]*"[^"\n]*)*"?|[[\]]|#[^\n]*|[^\s[\]"]+/g;
/** Where a string ends depends on what follows it, so a token this near the end of a chunk waits for the next. */
const MARGIN = 1000;
/** NetworkX puts this before a list of one entry. */
const LIST_START = '_networkx_list_start';

function valueOf(token: string): unknown {
  if (token[0] === '"') return decodeEntities(token.slice(1, -1), latinEntity);
  if (isNumeral(token)) return token.length > 15 && isCode(token) ? token : Number(token);
  return token === 'NAN' ? undefined : (parseNumber(token) ?? token);
}

/** A key that is repeated holds a list. */
function add(list: List, key: string, value: unknown): void {
  const known = Object.hasOwn(list, key) ? list[key] : undefined;
  if (Array.isArray(known)) known.push(value);
  else setOwn(list, key, value === LIST_START ? [] : known === undefined ? value : [known, value]);
}

const listAt = (value: unknown): List => (Array.isArray(value) ? listAt(value[0]) : isRecord(value) ? value : {});

/** Some tools write the keys of GML itself with capitals. Beside one in lower case, such a key is an attribute. */
function withLowerCase(list: List, keys: RegExp): List {
  const respelt = (key: string): string => (keys.test(key) && !(key.toLowerCase() in list) ? key.toLowerCase() : key);
  return Object.fromEntries(Object.entries(list).map(([key, value]) => [respelt(key), value]));
}

const graphicsIn = (value: unknown): List =>
  withLowerCase(listAt(value), /^([xywh]|center|fill|outline|type|width|style)$/i);

class GmlGraph {
  readonly #builder: Builder;
  /** Our own files number their nodes, as GML asks, and keep the real ids beside the numbers. */
  readonly #realIds = new Map<unknown, string>();
  readonly #groups: [slot: number, group: unknown][] = [];

  constructor(builder: Builder) {
    this.#builder = builder;
  }

  addNode({ id, gid, graphics, graphViewer, ...rest }: List): void {
    const builder = this.#builder;
    const { nodes } = builder.store;
    const own = listAt(graphViewer);
    if (isId(own.id)) this.#realIds.set(id, String(own.id));
    const name = id ?? rest.label;
    if (!isId(name)) return builder.skipNode();
    const slot = builder.node(this.#idOf(name));
    if (isId(gid) && gid !== -1) this.#groups.push([slot, gid]);
    this.#write(nodes, slot, { ...rest, isGroup: undefined, label: own.label ?? rest.label });
    if (!graphics) return;
    const { center, w, h = w, fill, outline, outlineWidth, type, ...place } = graphicsIn(graphics);
    const { x, y } = center ? graphicsIn(center) : place;
    builder.place(slot, x as number, y as number);
    const size = Math.min(Number(w), Number(h));
    const looks = { color: fill, size, shape: shapeNamed(type), 'border.color': outline, 'border.width': outlineWidth };
    for (const [path, value] of Object.entries(looks)) builder.look(nodes, path, slot, value);
  }

  addEdge({ id, source, target, directed, graphics, ...rest }: List): void {
    const builder = this.#builder;
    const { edges } = builder.store;
    if (!isId(source) || !isId(target)) return builder.skipEdge();
    const ends = [builder.end(this.#idOf(source)), builder.end(this.#idOf(target))];
    const slot = builder.edge(
      ends[0],
      ends[1],
      directed === undefined ? directed : directed === 1,
      isId(id) ? String(id) : undefined,
    );
    this.#write(edges, slot, rest);
    if (!graphics) return;
    const { fill, width, style } = graphicsIn(graphics);
    const looks = { 'line.color': fill, 'line.width': width, 'line.type': lineTypeNamed(style) };
    for (const [path, value] of Object.entries(looks)) builder.look(edges, path, slot, value);
  }

  finish(graph: List): void {
    const builder = this.#builder;
    for (const [slot, group] of this.#groups) builder.setParent(slot, this.#idOf(group));
    for (const [key, value] of Object.entries(graph)) {
      if (/^directed$/i.test(key)) builder.directed = value === 1 || value === 'true';
      else if (key !== 'multigraph') setOwn(builder.store.attributes, key, value);
    }
    promoteFields(builder);
  }

  #idOf(id: unknown): string {
    return this.#realIds.get(id) ?? String(id);
  }

  #write(table: Table, slot: number, list: List): void {
    for (const key in list) {
      if (key !== 'LabelGraphics') this.#builder.set(table, key, slot, list[key]);
      else if (list.label === undefined) this.#builder.set(table, 'label', slot, listAt(list[key]).text);
    }
  }
}

export async function readGml(input: TextInput, builder: Builder): Promise<void> {
  const graph = new GmlGraph(builder);
  const outer: { key: string; list: List }[] = [];
  let list: List = {};
  let key: string | undefined;
  let graphs = 0;

  function closeList(): void {
    const inner = list;
    const around = outer.pop();
    if (!around) throw builder.error('this "]" closes nothing.');
    list = around.list;
    const isInGraph = outer.length === 1 && /^graph$/i.test(outer[0].key);
    if (outer.length === 0 && /^graph$/i.test(around.key)) {
      if (graphs++ === 0) graph.finish(inner);
      else builder.warn('several-graphs', 'The file holds several graphs. The first was read.');
    } else if (!isInGraph || !/^(node|edge)$/i.test(around.key)) add(list, around.key, inner);
    else if (graphs === 0) {
      const isNode = /node/i.test(around.key);
      const isUsual = isNode ? 'id' in inner : 'source' in inner;
      // Gephi's y points up. It names itself first, where yEd does so before the graph.
      if (builder.store.nodes.length === 0)
        builder.yPointsUp = list.Creator === 'Gephi' && Object.keys(list)[0] === 'Creator';
      graph[isNode ? 'addNode' : 'addEdge'](
        isUsual ? inner : withLowerCase(inner, /^(id|source|target|graphics|gid)$/i),
      );
    }
  }

  function take(token: string): void {
    if (key === undefined) {
      if (token === ']') closeList();
      else if (/^[\p{L}_]/u.test(token)) key = token;
      else throw builder.error(`expected a key, but found ${quote(token)}.`);
      return;
    }
    if (token === ']') throw builder.error(`the key ${quote(key)} has no value.`);
    if (token === '[') {
      builder.check('depth', outer.push({ key, list }));
      list = {};
    } else add(list, key, valueOf(token));
    key = undefined;
  }

  await input.scan((text, isLast) => {
    TOKEN.lastIndex = 0;
    for (let match; (match = TOKEN.exec(text));) {
      const [token] = match;
      input.advanceTo(match.index);
      if (!isLast && TOKEN.lastIndex + MARGIN > text.length) return match.index;
      // A quote inside a string, or one that a word runs into.
      if (token[0] === '"' && /^\w"|".*"./.test(text[match.index - 1] + token)) warnOfQuote(token, builder);
      if (token[0] === '"' && (token.length === 1 || !token.endsWith('"')))
        throw builder.truncated('inside this string');
      if (token[0] !== '#') take(token);
    }
    input.advanceTo(text.length);
    return text.length;
  });
  if (outer.length > 0) throw builder.truncated(`inside ${quote(outer[outer.length - 1].key)}`);
  if (graphs === 0) throw builder.error('there is no "graph [ … ]" in this GML.');
}
