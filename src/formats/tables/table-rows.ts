// Takes a table's rows as nodes or edges.
import type { Builder } from '../builder.js';
import { NO_VALUE, parseBoolean } from '../values.js';
import { convertColumn, TOTAL, type CellColumn } from './cells.js';
import type { ColumnPlan } from './column-plan.js';
import { EncodedText } from './encoded-text.js';
import type { Ends } from './end-names.js';
import type { Batch, TypedColumn } from './row-table.js';
import { EndFinder, isMissing, isMissingAt, plainInteger, rowAt, textOfValue, valueAt } from './typed-cells.js';

export interface HeldColumn extends CellColumn {
  key: string;
  position: number;
  /** The row of each cell. Undefined while no cell has been empty, so that only a sparse column pays for it. */
  rows?: number[];
  /** Set where a typed column's numbers have been put among the cells as they are. */
  holdsNumbers?: boolean;
}

/** Cells other than ids and ends wait as text, since a type is judged from a whole column. */
export class TableRows {
  readonly #plan: ColumnPlan;
  readonly #builder: Builder;
  columns: HeldColumn[];
  readonly #slots: number[] = [];
  readonly #lines: number[] = [];
  /** The position of the typed column of weights, or -1. */
  #weights: number | undefined;
  #ends: EndFinder | undefined;

  constructor(plan: ColumnPlan, builder: Builder) {
    this.#plan = plan;
    this.#builder = builder;
    this.columns = plan.headings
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
    } else if (id < 0) {
      builder.check('nodes', this.#slots.length + 1);
      slot = -1;
    } else if (row[id]) slot = builder.node(row[id]);
    else return builder.skipNode(row.join(' | '));
    if (this.columns.length === 0) return;
    this.#slots.push(slot);
    this.#lines.push(builder.line);
    for (const column of this.columns) {
      const cell = row[column.position];
      if (cell) {
        column.cells.push(cell);
        column.rows?.push(this.#slots.length - 1);
      } else column.rows ??= [...column.cells.keys()];
    }
  }

  /** As `add` for each row of typed columns, but numbers never become text. */
  addEdges({ columns, from, to, before }: Batch, ends: Ends): void {
    const builder = this.#builder;
    const finder = (this.#ends ??= new EndFinder(builder));
    const [sources, targets, ids] = [
      columns[ends[0]],
      columns[ends[1]],
      columns[this.#plan.id] as TypedColumn | undefined,
    ];
    const { edges } = builder.store;
    const weights = this.#takeWeights(columns);
    const first = this.#slots.length;
    edges.makeRoom(to - from);
    for (let row = from; row < to; row++) {
      builder.line = before + row + 1;
      let slot = -1;
      if (isMissingAt(sources, row) || isMissingAt(targets, row)) builder.skipEdge(rowAt(columns, row).join(' | '));
      else {
        const id = (ids && textOfValue(valueAt(ids, row))) || undefined;
        slot = builder.edge(finder.find(sources, row), finder.find(targets, row), undefined, id);
        if (weights) edges.weights[slot] = Number(valueAt(weights, row) ?? NaN);
      }
      if (this.columns.length === 0) continue;
      this.#slots.push(slot);
      this.#lines.push(builder.line);
    }
    for (const column of this.columns) {
      const values = columns[column.position];
      const cells: unknown[] = column.cells;
      for (let row = from; row < to; row++) {
        const value = valueAt(values, row);
        if (isMissing(value)) column.rows ??= [...cells.keys()];
        else {
          const isNumber = typeof value === 'number' || typeof value === 'bigint';
          cells.push(typeof value === 'bigint' ? plainInteger(value) : isNumber ? value : textOfValue(value));
          column.rows?.push(first + row - from);
          column.holdsNumbers ||= isNumber;
        }
      }
    }
  }

  /** Lists the nodes of a table whose ids were left to be chosen. */
  listNodes(ids: HeldColumn): void {
    const builder = this.#builder;
    this.columns = this.columns.filter((column) => column !== ids);
    for (let row = 0, next = 0; row < this.#slots.length; row++) {
      builder.line = this.#lines[row];
      if (!ids.rows || ids.rows[next] === row) this.#slots[row] = builder.node(ids.cells[next++]);
      else builder.skipNode();
    }
  }

  async finish(delimiter: string): Promise<void> {
    const builder = this.#builder;
    const table = this.#plan.ends ? builder.store.edges : builder.store.nodes;
    const slots = this.#slots;
    const lastId = builder.store.nodes.ids[slots[slots.length - 1]];
    if (!this.#plan.ends && TOTAL.test(lastId))
      builder.warn('total-row', 'The last row looks like a total, but was read as a node.', lastId);
    for (const column of this.columns) {
      const isOfNumbers = this.#isOfNumbers(column);
      if (this.#readStructure(column)) continue;
      if (!column.type && column.cells.length === 0) continue;
      const { rows } = column;
      if (column.position === this.#plan.relation) {
        // A relation is the label, unless the table has those too.
        if (!this.columns.some(({ key }) => key === 'label'))
          this.#eachCell(column, (cell, slot) => (table.labels[slot] = cell));
        if (!this.#plan.hasHeader) continue;
      }
      if (column.position === this.#plan.label) this.#eachCell(column, (cell, slot) => (table.labels[slot] = cell));
      const lineOf = (cell: number): number => this.#lines[rows ? rows[cell] : cell];
      const type = isOfNumbers ? 'number' : convertColumn(column, lineOf, delimiter, builder);
      const target = builder.column(table, column.name);
      target.type = type;
      this.#eachCell(column, (value, slot) => (target.values[slot] = value));
      if (column.position === this.#plan.weight) this.#readWeights(column, type);
      await builder.pause();
    }
  }

  /** A typed column of weights goes straight to the edges. */
  #takeWeights(columns: Batch['columns']): TypedColumn | undefined {
    if (this.#weights === undefined) {
      const column = this.columns.find(({ name }) => name === 'weight');
      const isPlain =
        column?.type === 'number' &&
        !(columns[column.position] instanceof EncodedText) &&
        this.#plan.weight === undefined;
      this.#weights = isPlain ? column.position : -1;
      if (isPlain) this.columns = this.columns.filter((other) => other !== column);
    }
    return columns[this.#weights];
  }

  /** Whether a column's cells are numbers already. Any other kind is made text, to be read as all cells are. */
  #isOfNumbers(column: HeldColumn): boolean {
    if (!column.holdsNumbers) return false;
    const { relation, label } = this.#plan;
    const mayBe = ![relation, label].includes(column.position) && !/^(label|directed)$/.test(column.key);
    if (mayBe && (column.type ?? 'number') === 'number' && column.cells.every((cell) => typeof cell === 'number'))
      return true;
    column.cells = column.cells.map(String);
    return false;
  }

  #readWeights(column: HeldColumn, type: string | undefined): void {
    const builder = this.#builder;
    if (type !== 'number')
      throw builder.error(`the weightColumn "${column.name}" does not hold numbers.`, 'invalid-column');
    this.#eachCell(column, (weight, slot) => (builder.store.edges.weights[slot] = Number(weight)));
  }

  #eachCell({ cells, rows }: HeldColumn, visit: (cell: string, slot: number) => void): void {
    for (let position = 0; position < cells.length; position++) {
      const slot = this.#slots[rows ? rows[position] : position];
      if (slot >= 0 && cells[position] !== undefined) visit(cells[position], slot);
    }
  }

  /** Groups and directions. Returns false for a column that is an ordinary attribute. */
  #readStructure(column: HeldColumn): boolean {
    const { key, cells, type } = column;
    const builder = this.#builder;
    if (!this.#plan.ends) {
      if (key !== 'parent' || builder.options.hierarchy === column.name) return false;
      const isGroup = (cell: string): boolean => !NO_VALUE.test(cell) || builder.slotOf(cell) >= 0;
      this.#eachCell(column, (parent, slot) => isGroup(parent) && builder.setParent(slot, parent));
      return true;
    }
    if (key !== 'directed' && (key !== 'type' || type)) return false;
    const directionOf = (cell: string): boolean | undefined =>
      key === 'directed'
        ? parseBoolean(cell)
        : /^(directed|undirected|mutual)$/i.test(cell)
          ? /^d/i.test(cell)
          : undefined;
    if (!cells.every((cell) => directionOf(cell) !== undefined)) return false;
    this.#eachCell(column, (cell, slot) => (builder.store.edges.directed[slot] = Number(directionOf(cell))));
    return true;
  }
}
