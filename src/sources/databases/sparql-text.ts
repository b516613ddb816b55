// Writes terms into SPARQL, which has no parameters, and reads them from its JSON results.
import type { Term } from '../../formats/rdf/triples.js';
import { databaseError } from './endpoint.js';

/** A cell of "SPARQL 1.1 Query Results JSON Format". */
export interface Binding {
  type: string;
  value: string;
  'xml:lang'?: string;
  datatype?: string;
}

const TERM_TYPES: Record<string, string> = { uri: 'NamedNode', bnode: 'BlankNode', triple: 'Quad' };

export function termOf(binding: Binding | undefined): Term {
  if (!binding) throw databaseError('its answer lacks a variable that was asked for.');
  const { type, value, datatype, 'xml:lang': language } = binding;
  return {
    termType: TERM_TYPES[type] ?? 'Literal',
    value,
    language,
    datatype: datatype ? { value: datatype } : undefined,
  };
}

const ESCAPES: Record<string, string> = { '\n': '\\n', '\r': '\\r', '"': '\\"', '\\': '\\\\' };

export const literal = (text: string): string => `"${text.replace(/[\n\r"\\]/g, (mark) => ESCAPES[mark])}"`;

/** Whether it can stand between angle brackets, where nothing can be escaped. */
export const isIri = (text: string): boolean => /^[a-z][\w+.-]*:[^\0- <>"{}|^`\\]*$/i.test(text);

/** A pattern in which `?node` is one of the ids. Some stores hold IRIs that the grammar forbids, and those go as text. */
export function oneOf(ids: string[], pattern: string): string {
  const [plain, odd] = [ids.filter(isIri), ids.filter((id) => !isIri(id))];
  const groups = [
    plain.length > 0 && `VALUES ?node { ${plain.map((id) => `<${id}>`).join(' ')} } ${pattern}`,
    odd.length > 0 && `${pattern} FILTER(${odd.map((id) => `?node = IRI(${literal(id)})`).join(' || ')})`,
  ].filter((group) => group !== false);
  return groups.length > 1 ? `{ ${groups.join(' } UNION { ')} }` : groups[0];
}

const withoutComments = (query: string): string =>
  query.replace(/<[^\s<>]*>|"[^"\n]*"|#.*/g, (token) => (token[0] === '#' ? '' : token));

export const prefixesIn = (query: string): [prefix: string, namespace: string][] =>
  Array.from(withoutComments(query).matchAll(/\bPREFIX\s+([^\s:]*):\s*<([^\s<>]*)>/gi), ([, name, iri]) => [name, iri]);

/** Undefined for an update, or for `ASK`. */
export function formOf(query: string): string | undefined {
  const body = withoutComments(query).replace(
    /^(\s|PREFIX\s+[^\s:]*:\s*<[^<>]*>|BASE\s*<[^<>]*>|DEFINE\s+\S+\s+\S+)*/i,
    '',
  );
  return /^(SELECT|CONSTRUCT|DESCRIBE)\b/i.exec(body)?.[1].toUpperCase();
}
