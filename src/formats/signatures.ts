// Tests on the start of a file, from which formats make their `detect`.

const COMMENTS = /^(?:\s|[#%].*|\/\/.*|\/\*[^]*?\*\/)*/;
const XML_PROLOG = /<\?[^]*?(?:\?>|$)|<!--[^]*?(?:-->|$)|<!DOCTYPE[^[>]*(?:\[[^]*?(?:\]\s*>|$))?/gi;
/** Room for a licence at the top of a file. */
const LONGEST_OPENING = 16384;

export const afterComments = (start: string): string => start.slice(0, LONGEST_OPENING).replace(COMMENTS, '');

export const opensWith =
  (signature: RegExp) =>
  (start: string): boolean =>
    signature.test(afterComments(start));

/** The first element's name, in lower case and without its prefix. */
export const xmlRootOf = (start: string): string | undefined =>
  /^\s*</.test(start) ? /<(?:[\w.-]+:)?([\w.-]+)/.exec(start.replace(XML_PROLOG, ''))?.[1].toLowerCase() : undefined;

export const hasXmlRoot =
  (root: string) =>
  (start: string): boolean =>
    xmlRootOf(start) === root;

export const looksLikeDot = opensWith(
  /^(strict\s+)?(di)?graph\b(\s*("[^"]*"|[^\s{[,;"]+))?(\s|\/\/.*\n|\/\*[^*]*\*\/)*\{/i,
);

const opensAsGml = opensWith(/^(\w+[ \t]+("[^"]*"|[^\s"]+)\s+|#.*\n\s*){0,20}graph\s*\[/i);

/** In `digraph {` and then `graph [`, DOT passes for a key, its value and GML's opening. */
export const looksLikeGml = (start: string): boolean => opensAsGml(start) && !looksLikeDot(start);

/** Node lines, a lone #, then edge lines. In an edge list or in LEDA, a lone # stands among other comments. */
export function looksLikeTgf(start: string): boolean {
  const hashes = start.match(/^[ \t]*#.*/gm) ?? [];
  return hashes.length === 1 && hashes[0].trim() === '#' && !/^\s*(#|LEDA\.GRAPH)/.test(start);
}

const firstLines = (start: string): string[] =>
  start
    .trim()
    .split('\n', 200)
    .filter((line) => line.trim() !== '');

/** Other relations than those of Cytoscape's manual could be anything, and are read as a table of statements. */
export function looksLikeSif(start: string): boolean {
  const lines = firstLines(start)
    .slice(0, 100)
    .filter((line) => /\S\s+\S/.test(line) && !/^[^\t]+\t$/.test(line));
  return (
    lines.length > 0 &&
    lines.every((line) => /^(\S+ +|[^\t]+\t)(pp|pd|pr|rc|cr|gl|pm|mp|interacts with)\s+\S/.test(line))
  );
}

/** Names after a # all through the file, where an edge list has its comments at the top and two names on a line. */
export function looksLikeLgl(start: string): boolean {
  const lines = firstLines(start);
  const others = lines.filter((line) => !/^# \S+$/.test(line.trim()));
  const hasLaterName = lines.slice(lines.indexOf(others[0])).some((line) => line[0] === '#');
  const areNeighbors = others.every((line) => /^[^\s#,;]+( [-\d.e]+)?$/.test(line.trim()));
  return (
    /^# \S+\n/.test(start) && hasLaterName && areNeighbors && others.some((line) => !/^\d+ \d+$/.test(line.trim()))
  );
}

export const extensionOf = (name: string): string =>
  /\.(\w+)$/.exec(name.replace(/\.gz$/i, ''))?.[1].toLowerCase() ?? '';

/** More control characters than any text has, judged from the first 512. */
export function looksBinary(start: string): boolean {
  // eslint-disable-next-line no-control-regex
  return (start.slice(0, 512).match(/[\0-\x08\x0e-\x1a]/g)?.length ?? 0) > Math.min(16, start.length / 8);
}

const startsWith =
  (...marks: string[]) =>
  (bytes: Uint8Array): boolean =>
    marks.some((mark) => [...mark].every((character, position) => bytes[position] === character.charCodeAt(0)));

/** The first bytes of each binary format. Any zip archive goes to the reader of workbooks, which names what it is. */
export const BINARY_MARKS = {
  xlsx: startsWith('PK\x03\x04'),
  parquet: startsWith('PAR1\x15'),
  arrow: startsWith('ARROW1\0', '\xff\xff\xff\xff'),
};

export const hasBinaryMark = (bytes: Uint8Array): boolean => Object.values(BINARY_MARKS).some((has) => has(bytes));

export const looksLikeTurtle = opensWith(
  /^(@?(prefix\s+[\w.-]*:|base\s)\s*<|(<[^\s<>]+>|_:\S+)\s+(<(\w+:\/\/|urn:|#)[^\s<>]+>\s|a\s+(<|\w*:)))/i,
);
