// The names that people give to the two ends of an edge. All go by keys: names in lower case, without punctuation.

export type Ends = [source: number, target: number];

const pairsIn = (text: string): string[][] => text.split(/,\s*/).map((pair) => pair.split(' '));

/** In order of preference. */
const END_WORDS = pairsIn(`source target, from to, src dst, src dest, src tgt, src trg, src target, source destination,
  source dest, source sink, origin destination, origin dest, orig dest, node1 node2, vertex1 vertex2, startid endid,
  startnode endnode, fnode tnode, inode jnode, initnode termnode, outv inv, sender receiver, sender recipient,
  caller callee, follower followee, follower followed, citing cited, payer payee`);
/** These also name other things, such as dates or a node's group, so they count only when nothing else does. */
const WEAK_END_WORDS = pairsIn(`start end, begin end, tail head, u v, i j, parent child, subject object, subj obj,
  exporter importer, predecessor successor, upstream downstream, departure arrival, dep arr, pickup dropoff, pre post,
  regulator target, tf target, bait prey, predator prey, user friend, follower following, ego alter, origen destino,
  origem destino, origine destination, von nach, quelle ziel, out in, left right, first second, o d, s o, s t, h t, a b`);

/** What may stand beside an end's word, as in source_id or node_from. */
const PLAIN_REST = /^(node|vertex)?(id|name|key|label)?$/;
/** The same for a weak word, as in start_station_id. */
const THING_REST = /^id$|node|vertex|entity|station|stop|airport|city|country|location|zone|bus|user|gene|neuron/;
/** Columns that come in pairs, but describe the ends or the row. */
const MEASURE =
  /date|time|year|(lat|latitude|lon|lng|long|longitude|coord|type|score|value|count|address|line|phone)$|^([xyz]|port|age|day|valid)$/;
const RELATION = /^(predicate|pred|relation(ship)?(type|name|id)?|rel|interaction|verb|p|r)$/;

/** Keys that are alike but for a pair's words, which open or close them. */
function findPair(keys: string[], pairs: string[][], fits: (rest: string) => boolean): Ends | undefined {
  for (const [from, to] of pairs) {
    for (let source = 0; source < keys.length; source++) {
      const key = keys[source];
      const [opens, closes] = [key.startsWith(from), key.endsWith(from)];
      if (!opens && !closes) continue;
      const rest = opens ? key.slice(from.length) : key.slice(0, -from.length);
      const target = fits(rest) ? keys.indexOf(opens ? to + rest : rest + to) : -1;
      if (target >= 0) return [source, target];
    }
  }
  return undefined;
}

/** As protein1 and protein2, gene1_id and gene2_id, or bus0 and bus1. */
function numberedPair(keys: string[]): Ends | undefined {
  for (const [source, key] of keys.entries()) {
    const [, stem, mark, rest] = /^(\D+)([01]|a(?=(?:id)?$))(\D*)$/.exec(key) ?? [];
    if (!stem || MEASURE.test(stem + rest)) continue;
    const target = keys.indexOf(stem + (mark === 'a' ? 'b' : Number(mark) + 1) + rest);
    if (target >= 0) return [source, target];
  }
  return undefined;
}

const keysOf = (headings: { key: string }[]): string[] => headings.map(({ key }) => key);

/** The columns of a knowledge graph's statements. */
export function tripleColumns(headings: { key: string }[]): { ends: Ends; relation: number } | undefined {
  const keys = keysOf(headings);
  const relation = keys.findIndex((key) => RELATION.test(key));
  if (relation < 0) return undefined;
  const pairs = pairsIn('subject object, subj obj, head tail, s o, h t');
  const ends = findPair(keys, pairs, (rest) => /^(entity)?(id|name|label)?$/.test(rest));
  return ends && { ends, relation };
}

/** The source and target columns, where the header plainly names them. */
export function namedEnds(headings: { key: string }[]): Ends | undefined {
  const keys = keysOf(headings).map((key) => (/^\d/.test(key) ? '' : key));
  if (!keys.some(Boolean)) return undefined;
  return (
    findPair(keys, END_WORDS, (rest) => rest === '') ??
    findPair(keys, END_WORDS, (rest) => PLAIN_REST.test(rest)) ??
    (keys.every((key) => key.length !== 1) ? tripleColumns(headings)?.ends : undefined)
  );
}

/** The same, by weaker signs: from_airport and to_airport, or protein1 and protein2. */
export function hintedEnds(headings: { key: string }[]): Ends | undefined {
  const keys = keysOf(headings);
  const ends =
    tripleColumns(headings)?.ends ??
    findPair(keys, END_WORDS, (rest) => !MEASURE.test(rest)) ??
    findPair(keys, WEAK_END_WORDS, (rest) => (rest === '' || THING_REST.test(rest)) && !MEASURE.test(rest)) ??
    numberedPair(keys);
  // An arc leads from tail to head, but a statement from head to tail. Each is written with its start first.
  return ends && /^tail|tail$/.test(keys[ends[0]]) ? [Math.min(...ends), Math.max(...ends)] : ends;
}
