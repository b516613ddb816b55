// Reads edges between spaces, as NetworkX, SNAP, KONECT and Matrix Market write them.
import { isRecord } from '../../support/objects.js';
import type { Builder } from '../builder.js';
import type { TextInput } from '../text-input.js';
import { numberIfPlain, parseLoneNumber, tryJson } from '../values.js';
import { splitWords } from './split.js';

export const isCommentLine = (line: string): boolean => line[0] === '#' || line[0] === '%';

export const MATRIX_MARKET = /^%+MatrixMarket/;

const PYTHON_TOKEN = /"(?:[^"\\]|\\.)*"|'((?:[^'\\]|\\.)*)'|True|False|None|nan|inf|[()]/g;
const NUMPY_NUMBER = /np\.\w+\((.*?)\)/g;
const PYTHON_WORDS: Record<string, string> = { True: 'true', False: 'false', inf: '1e999', '(': '[', ')': ']' };

/** The dictionary that NetworkX writes after an edge's ends. */
function parsePython(text: string): unknown {
  return tryJson(
    text.replace(NUMPY_NUMBER, '$1').replace(PYTHON_TOKEN, (token, single?: string) => {
      if (single !== undefined) return `"${single.replace(/\\'|"/g, (char) => (char === '"' ? '\\"' : "'"))}"`;
      return token[0] === '"' ? token : (PYTHON_WORDS[token] ?? 'null');
    }),
  );
}

/** The words of a line up to a comment, and the attributes in braces that may end it. */
export function splitEdgeLine(line: string): { words: string[]; data?: unknown } {
  const brace = line.endsWith('}') ? line.search(/[\s,;]\{['"}]/) : -1;
  const data = brace < 0 ? undefined : parsePython(line.slice(brace + 1));
  if (data) {
    // What stands before the dictionary is NetworkX's delimiter.
    const [ends, delimiter] = [line.slice(0, brace).trim(), line[brace]];
    const tuples = ends.match(/\(.*?\)/g);
    if (tuples?.join(delimiter) === ends) return { words: tuples, data };
    return { words: delimiter !== ' ' && ends.includes(delimiter) ? ends.split(delimiter) : splitWords(ends), data };
  }
  const hasComment = line.includes('#') && !line.includes('"');
  return { words: splitWords(hasComment ? line.replace(/\s#(\s.*|$)/, '').trimEnd() : line) };
}

export async function readEdgeList(input: TextInput, builder: Builder, skipsRow?: boolean): Promise<void> {
  const { edges } = builder.store;
  // SNAP and KONECT state the direction in their opening comment.
  const [, kind] = /^[#%]\s*(directed|undirected|asym|sym)\b/i.exec(input.head) ?? [];
  if (kind) builder.directed = /^(d|a)/i.test(kind);
  const isAdjacency = /\.adjlist/i.test(input.part.name);
  // NetworkX's other adjacency list has a line for a node and its degree, and then one for each neighbour.
  const isMultiline = /\}$/m.test(input.head);
  let owner = '';
  let isMatrixMarket = MATRIX_MARKET.test(input.head);
  if (isMatrixMarket) builder.directed = /^.*general/.test(input.head);
  let [entries, declaredEntries] = [0, 0];
  await input.lines((line) => {
    if (isCommentLine(line)) return;
    if (skipsRow) return void (skipsRow = false);
    const { words, data } = splitEdgeLine(line);
    if (isMatrixMarket) {
      if (words[0] !== words[1]) throw builder.error(`the matrix has ${words[0]} rows but ${words[1]} columns.`);
      const size = Number(words[0]);
      builder.check('nodes', size);
      for (let number = 1; number <= size; number++) builder.node(String(number));
      declaredEntries = Number(words[2]);
      return void (isMatrixMarket = false);
    }
    entries++;
    if (isAdjacency && !data) {
      const source = builder.end((owner = words[0]));
      if (!isMultiline) for (const target of words.slice(1)) builder.edge(source, builder.end(target));
      return;
    }
    if (isAdjacency) words.unshift(owner);
    if (words.length < 2) return declaredEntries > 0 ? void entries-- : builder.skipEdge(line);
    const slot = builder.edge(builder.end(words[0]), builder.end(words[1]));
    const weight = words.length > 2 ? parseLoneNumber(words[2]) : undefined;
    if (weight !== undefined) edges.weights[slot] = weight;
    else if (data && words.length > 2)
      throw builder.error('the names hold spaces. Save the list with another delimiter.');
    for (let column = weight === undefined ? 2 : 3; column < words.length; column++) {
      builder.set(edges, `column${column + 1}`, slot, numberIfPlain(words[column]));
    }
    if (isRecord(data)) for (const name in data) builder.set(edges, name, slot, data[name]);
  });
  if (isMatrixMarket) throw builder.truncated('before the size of its matrix');
  if (entries < declaredEntries) throw builder.truncated(`after ${entries} of its ${declaredEntries} entries`);
}
