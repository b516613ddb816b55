// The fields of a record's label, by the grammar of Graphviz's "Record-based Nodes", and the cells of an HTML table.

/** An escape, a port, a brace, a bar, or a run of text. */
const TOKEN = /\\[^]|<[^<>]*>|[{}|]|[^\\<{}|]+|[^]/g;

/** The outermost stand side by side, and each nesting turns the direction. */
export type Fields = (string | Fields)[];

export const mapFields = (fields: Fields, change: (text: string) => string): Fields =>
  fields.map((field) => (typeof field === 'string' ? change(field) : mapFields(field, change)));

/** Escapes stay, for the label's own reading. */
export function recordFields(raw: string, startsStacked: boolean): Fields {
  const levels: Fields[] = [['']];
  for (const [token] of raw.matchAll(TOKEN)) {
    const fields = levels[levels.length - 1];
    const last = fields[fields.length - 1];
    if (token === '{')
      levels.push((fields[fields.length - 1] = typeof last === 'string' && last.trim() ? [last] : ['']));
    else if (token === '|') fields.push('');
    else if (token === '}' && levels.length > 1) levels.pop();
    else if (token[0] === '<' && token.length > 1) continue;
    else if (typeof last === 'string') fields[fields.length - 1] = last + token.replace(/\s+/g, ' ');
    else if (token.trim()) fields.push(token);
  }
  return mapFields(startsStacked ? [levels[0]] : levels[0], (text) => text.trim());
}

/** A table's rows from the top down. Undefined unless it is one table, with rules, of more than one cell. */
export function tableFields(html: string): Fields | undefined {
  if (html.match(/<table\b/gi)?.length !== 1 || /\bcellborder="0"/i.test(html)) return undefined;
  if (/<table[^>]*\sborder="0"/i.test(html) && !/\bcellborder=/i.test(html)) return undefined;
  const rows = html
    .split(/<tr\b/i)
    .slice(1)
    .map((row) => Array.from(row.matchAll(/<td\b[^>]*>([^]*?)(?=<\/?td\b|$)/gi), (cell) => cell[1]));
  return rows.flat().length > 1 ? [rows] : undefined;
}

/** Fields that stand side by side are parted by a bar, and stacked ones by a line break. */
export const textOfFields = (fields: Fields, isStacked = false): string =>
  fields
    .map((field) => (typeof field === 'string' ? field : textOfFields(field, !isStacked)))
    .filter(Boolean)
    .join(isStacked ? '\n' : ' | ');
