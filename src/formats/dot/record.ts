// The text of a record's label, without its syntax. The grammar is that of Graphviz's "Record-based Nodes".

/** An escape, a port, a brace, a bar, or a run of text. */
const TOKEN = /\\[^]|<[^<>]*>|[{}|]|[^\\<{}|]+|[^]/g;

/**
 * Fields that stand side by side are parted by a bar, and stacked ones by a line break. Each pair of braces turns the
 * direction. Other escapes stay, for the label's own reading.
 */
export function recordText(raw: string, startsStacked: boolean): string {
  const levels: string[][] = [['']];
  const join = (fields: string[], depth: number): string =>
    fields
      .map((field) => field.trim().replace(/(?<!\\)\\[lnr]$/, ''))
      .filter(Boolean)
      .join(depth % 2 === Number(startsStacked) ? ' | ' : '\\n');
  const append = (text: string): void => {
    const fields = levels[levels.length - 1];
    fields[fields.length - 1] += text;
  };
  const close = (): void => append(join(levels.pop() ?? [], levels.length));
  for (const [token] of raw.matchAll(TOKEN)) {
    if (token === '{') levels.push(['']);
    else if (token === '|') levels[levels.length - 1].push('');
    else if (token === '}' && levels.length > 1) close();
    else if (token[0] !== '<' || token.length === 1) append(token.replace(/\s+/g, ' '));
  }
  while (levels.length > 1) close();
  return join(levels[0], 0);
}
