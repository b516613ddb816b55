// The names that people give to the two ends of an edge.

const END_WORDS =
  'source target,from to,src dst,src dest,src tgt,src trg,src target,source destination,source dest,origin destination,origin dest,node1 node2,vertex1 vertex2,startid endid,startnode endnode,sender receiver,sender recipient'
    .split(',')
    .map((pair) => pair.split(' '));
/** These also name other things, such as dates or a node's group, so they count only when nothing else does. */
const WEAK_END_WORDS = 'start end,tail head,u v,parent child,subject object'.split(',').map((pair) => pair.split(' '));

function findPair(keys: string[], pairs: string[][], suffixes: RegExp): [number, number] | undefined {
  for (const [from, to] of pairs) {
    for (const [source, key] of keys.entries()) {
      const suffix = key.slice(from.length);
      const target = key.startsWith(from) && suffixes.test(suffix) ? keys.indexOf(to + suffix) : -1;
      if (target >= 0) return [source, target];
    }
  }
  return undefined;
}

/** The source and target columns, where the header plainly names them. */
export function namedEnds(headings: { key: string }[]): [number, number] | undefined {
  const keys = headings.map(({ key }) => key);
  return findPair(keys, END_WORDS, /^$/) ?? findPair(keys, END_WORDS, /^(node)?(id|name|key|label)?$/);
}

/** The same, by weaker signs: from_airport and to_airport, or protein1 and protein2. */
export function hintedEnds(headings: { key: string }[]): [number, number] | undefined {
  const keys = headings.map(({ key }) => key);
  const numbered = keys.flatMap((key) => {
    const stem = key.slice(0, -1);
    return key.endsWith('1') ? [[key, `${stem}2`]] : key.endsWith('a') ? [[key, `${stem}b`]] : [];
  });
  return findPair(keys, END_WORDS, /^(?!date|time)/) ?? findPair(keys, [...WEAK_END_WORDS, ...numbered], /^(id)?$/);
}
