import type { Builder } from '../builder.js';
import { parseBoolean } from '../values.js';
import { convertColumn, TOTAL, type CellColumn } from './cells.js';
import type { ColumnPlan } from './column-plan.js';

/** Takes a table's rows as nodes or edges. Other cells wait as text, since a type is judged from a whole column. */
export class TableRows {
  readonly #plan: ColumnPlan;
  readonly #builder: Builder;
  readonly #columns: (CellColumn & { key: string; position: number })[];
  readonly #slots: number[] = [];
  readonly #lines: number[] = [];

  constructor(plan: ColumnPlan, builder: Builder) {
    this.#plan = plan;
    this.#builder = builder;
    this.#columns = plan.headings
      .map((heading, position) => ({ ...heading, position, cells: [] }))
      .filter(({ position }) => position !== plan.id && !plan.ends?.includes(position));
  }

  add(row: string[]): void {
    const builder = this.#builder;
    const { ends, id, headings } = this.#plan;
    if (row.length > headings.length && row.slice(headings.length).some(Boolean)) {
      builder.warn(
        'ragged-row',
        'Some rows have more cells than the header. The extra cells were left out.',
        row.join(' | '),
      );
    } else if (row.length < headings.length && this.#plan.hasHeader) {
      builder.warn('ragged-row', 'Some rows have fewer cells than the header.', row.join(' | '));
    }
    let slot: number;
    if (ends) {
      const source = row[ends[0]];
      const target = row[ends[1]];
      if (!source || !target) return builder.skipEdge(row.join(' | '));
      slot = builder.edge(builder.end(source), builder.end(target), undefined, (id >= 0 && row[id]) || undefined);
    } else if (row[id]) slot = builder.node(row[id]);
    else return builder.skipNode(row.join(' | '));
    if (this.#columns.length === 0) return;
    this.#slots.push(slot);
    this.#lines.push(builder.line);
    for (const { cells, position } of this.#columns) cells.push(row[position] || undefined);
  }

  async finish(delimiter: string): Promise<void> {
    const builder = this.#builder;
    const table = this.#plan.ends ? builder.store.edges : builder.store.nodes;
    const slots = this.#slots;
    const lastId = builder.store.nodes.ids[slots[slots.length - 1]];
    if (!this.#plan.ends && TOTAL.test(lastId))
      builder.warn('total-row', 'The last row looks like a total, but was read as a node.', lastId);
    for (const column of this.#columns) {
      if (this.#readStructure(column.key, column)) continue;
      if (!column.type && column.cells.every((cell) => cell === undefined)) continue;
      const type = convertColumn(column, this.#lines, delimiter, builder);
      const target = builder.column(table, column.name);
      target.type = type;
      column.cells.forEach((value, row) => value !== undefined && (target.values[slots[row]] = value));
      await builder.pause();
    }
  }

  /** Groups and directions. Returns false for a column that is an ordinary attribute. */
  #readStructure(key: string, { cells, type }: CellColumn): boolean {
    const builder = this.#builder;
    if (!this.#plan.ends) {
      if (key === 'parent') cells.forEach((parent, row) => parent && builder.setParent(this.#slots[row], parent));
      return key === 'parent';
    }
    if (key !== 'directed' && (key !== 'type' || type)) return false;
    const directionOf = (cell: string): boolean | undefined =>
      key === 'directed'
        ? parseBoolean(cell)
        : /^(directed|undirected|mutual)$/i.test(cell)
          ? /^d/i.test(cell)
          : undefined;
    if (!cells.every((cell) => cell === undefined || directionOf(cell) !== undefined)) return false;
    cells.forEach((cell, row) => cell && (builder.store.edges.directed[this.#slots[row]] = Number(directionOf(cell))));
    return true;
  }
}
