// The fields of a record's label, by the grammar of Graphviz's "Record-based Nodes", and the cells of an HTML table.

/** An escape, a port, a brace, a bar, or a run of text. */
const TOKEN = /\\[^]|<[^<>]*>|[{}|]|[^\\<{}|]+|[^]/g;

export const PORT = /(?<!\\)<([^<>]*)>/;
const PADDING_IN_LETTERS = 3;

/** The outermost stand side by side, and each nesting turns the direction. */
export type Fields = (string | Fields)[];

export const mapFields = (fields: Fields, change: (text: string) => string): Fields =>
  fields.map((field) => (typeof field === 'string' ? change(field) : mapFields(field, change)));

/** Ports and escapes stay, for the label's own reading. */
export function recordFields(raw: string, startsStacked: boolean): Fields {
  const levels: Fields[] = [['']];
  for (const [token] of raw.matchAll(TOKEN)) {
    const fields = levels[levels.length - 1];
    const last = fields[fields.length - 1];
    if (token === '{')
      levels.push((fields[fields.length - 1] = typeof last === 'string' && last.trim() ? [last] : ['']));
    else if (token === '|') fields.push('');
    else if (token === '}' && levels.length > 1) levels.pop();
    else if (typeof last === 'string') fields[fields.length - 1] = last + token.replace(/\s+/g, ' ');
    else if (token.trim()) fields.push(token);
  }
  return mapFields(startsStacked ? [levels[0]] : levels[0], (text) => text.trim());
}

/** A table's rows from the top down, with any tables in its cells. Undefined unless it has rules between them. */
export function tableFields(html: string): Fields | undefined {
  const opening = /<table\b[^<>]*>/i.exec(html)?.[0];
  if (!opening || (/\bcellborder="0"|\sborder="0"/i.test(opening) && !/\bcellborder="[1-9]/i.test(opening)))
    return undefined;
  const levels: Fields[] = [['']];
  for (const [token, slash, tag = ''] of html.matchAll(/<(\/?)(table|tr|td)\b[^<>]*>|[^<]+|</gi)) {
    const fields = levels[levels.length - 1];
    const [last, name] = [fields.length - 1, tag.toLowerCase()];
    const port = /\bport="([^"]*)"/i.exec(token)?.[1];
    if (!name) {
      if (typeof fields[last] === 'string') fields[last] += token;
    } else if (name === 'td') {
      if (!slash) fields.push(port ? `<${port}>` : '');
    } else if (slash) levels.length = Math.max(1, levels.length - 1);
    else levels.push((fields[name === 'table' ? Math.max(last, 0) : last + 1] = []));
  }
  return levels[0];
}

/** Where each port's field is along the side that edges come to, from 0 to 1. Widths are judged by their letters. */
export function portPlaces(fields: Fields, isSideways: boolean): Map<string, number> {
  const places = new Map<string, number>();
  const sizeOf = (field: string | Fields, isAlong: boolean): number => {
    if (typeof field !== 'string') {
      return field.map((inner) => sizeOf(inner, !isAlong)).reduce((a, b) => (isAlong ? a + b : Math.max(a, b)), 0);
    }
    const lines = field
      .replace(/<[^<>]*>/g, '')
      .trim()
      .split(/\\[nlr]/);
    return isSideways ? lines.length + 1 : Math.max(...lines.map(({ length }) => length)) + PADDING_IN_LETTERS;
  };
  const visit = (field: string | Fields, from: number, size: number, isAlong: boolean): void => {
    if (typeof field === 'string') return void places.set(PORT.exec(field)?.[1].trim() ?? '', from + size / 2);
    const unit = size / sizeOf(field, isAlong);
    for (const inner of field) {
      const own = isAlong ? unit * sizeOf(inner, false) : size;
      visit(inner, from, own, !isAlong);
      if (isAlong) from += own;
    }
  };
  visit(fields, 0, 1, !isSideways);
  places.delete('');
  return places;
}

/** Fields that stand side by side are parted by a bar, and stacked ones by a line break. */
export const textOfFields = (fields: Fields, isStacked = false): string =>
  fields
    .map((field) => (typeof field === 'string' ? field : textOfFields(field, !isStacked)))
    .filter(Boolean)
    .join(isStacked ? '\n' : ' | ');
