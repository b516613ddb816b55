// Reads adjacency and incidence matrices.
import type { Builder } from '../builder.js';
import { TOTAL } from './cells.js';
import { frameOf, markIn, spellingOf, type Frame } from './matrix-frame.js';
import { SAMPLE_ROWS, type RowTable } from './row-table.js';

/** Collects a matrix's entries. Whether its edges are directed is known only at the end. */
class MatrixRows {
  readonly #builder: Builder;
  readonly #frame: Frame;
  /** The weights of each row, by column. */
  readonly #rows: Map<number, number>[] = [];
  readonly #rowNames: string[] = [];
  readonly #endsInSeparator: boolean;
  #top: string[] | undefined;
  #size = 0;
  #entries = 0;

  constructor(sample: string[][], builder: Builder, frame = frameOf(sample)) {
    this.#builder = builder;
    this.#endsInSeparator = sample.length > 0 && sample.every((row) => row.at(-1) === '');
    this.#frame = { ...frame };
  }

  add(cells: readonly string[]): void {
    const builder = this.#builder;
    const row = this.#endsInSeparator && cells.at(-1) === '' ? cells.slice(0, -1) : cells;
    if (this.#frame.top-- > 0) return void (this.#top = [...row]);
    const first = Number(this.#frame.left);
    const size = row.length - first;
    if (size !== (this.#size ||= size))
      throw builder.error(`this row of the matrix has ${size} entries, not ${this.#size}.`);
    const weights = new Map<number, number>();
    for (let column = 0; column < size; column++) {
      const cell = row[first + column];
      const weight = markIn(cell);
      if (weight) weights.set(column, weight);
      else if (weight !== 0) builder.warn('bad-cell', 'Entries that are not numbers were left out.', cell);
    }
    builder.check('edges', (this.#entries += weights.size) / 2);
    this.#rows.push(weights);
    if (first) this.#rowNames.push(row[0]);
  }

  async finish(): Promise<void> {
    const builder = this.#builder;
    const { edges } = builder.store;
    const [rows, rowNames] = [this.#rows, this.#rowNames];
    if (this.#readEdgeColumns()) return;
    if (!this.#top && rows.length !== this.#size && (rows.length > this.#size || this.#frame.left))
      this.#nameTwoModes();
    const columnNames =
      this.#top?.slice(-this.#size) ?? (this.#frame.left ? [...rowNames] : rows.map((_, row) => String(row)));
    if (this.#top) this.#dropTotals(columnNames);
    const size = this.#size;
    const spellings = new Set(columnNames.map(spellingOf));
    const isColumn = (name: string): boolean => spellings.has(spellingOf(name));
    const isTwoMode = rowNames.length > 0 && !rowNames.some(isColumn);
    if (!isTwoMode) {
      // pandas gives the name of its index a row of its own.
      if (rows.length > size && rows[0].size === 0 && !isColumn(rowNames[0] ?? '0')) {
        rows.shift();
        rowNames.shift();
      }
      if (rows.length < size) throw builder.truncated(`after ${rows.length} of the matrix's ${size} rows`);
      if (rows.length > size) throw builder.error(`the matrix has ${rows.length} rows but ${size} columns.`);
    }
    if (columnNames.length < size) throw builder.error(`the matrix has ${size} columns but fewer names.`);
    const isRespelt = (name: string, row: number): boolean =>
      name === columnNames[row] || (!columnNames.includes(name) && spellingOf(name) === spellingOf(columnNames[row]));
    const isAligned = !isTwoMode && rowNames.every(isRespelt);
    const columns = columnNames.map((name, column) => builder.node((isAligned && rowNames[column]) || name));
    const sources = isAligned ? columns : rowNames.map((name) => builder[isTwoMode ? 'node' : 'end'](name));
    const rowOf = new Map(sources.map((slot, row) => [slot, rows[row]]));
    const columnOf = new Map(columns.map((slot, column) => [slot, column]));
    const isMirrored = (row: number, column: number, weight: number): boolean =>
      rowOf.get(columns[column])?.get(columnOf.get(sources[row]) ?? -1) === weight;

    const isSymmetric = rows.every((weights, row) =>
      [...weights].every(([column, weight]) => isMirrored(row, column, weight)),
    );
    const directed = builder.options.directed ?? (!(isSymmetric || isTwoMode) || builder.store.options.directed);
    for (const [row, weights] of rows.entries()) {
      for (const [column, weight] of weights) {
        if (!directed && columns[column] < sources[row] && isMirrored(row, column, weight)) continue;
        const slot = builder.edge(sources[row], columns[column], directed);
        edges.weights[slot] = weight;
      }
      await builder.pause();
    }
  }

  /** A matrix without names that has more rows than columns cannot be a square one that was cut short. */
  #nameTwoModes(): void {
    this.#top = Array.from({ length: this.#size }, (_, column) => `column ${column + 1}`);
    if (!this.#frame.left) this.#rows.forEach((_, row) => this.#rowNames.push(`row ${row + 1}`));
  }

  /** Reads an incidence matrix in the strict sense, whose every column is an edge: from -1 to 1, or between two 1s. */
  #readEdgeColumns(): boolean {
    const [builder, rows] = [this.#builder, this.#rows];
    const names = this.#top?.slice(-this.#size);
    const areEdgeNames = names
      ? names.every((name) => /^(e|edge|arc|link)[ _]?\d+$/i.test(name))
      : rows.length !== this.#size;
    if (rows.reduce((sum, row) => sum + row.size, 0) !== 2 * this.#size) return false;
    const columns = Array.from({ length: this.#size }, (): [row: number, weight: number][] => []);
    rows.forEach((weights, row) => weights.forEach((weight, column) => columns[column].push([row, weight])));
    const isEvery = (product: number): boolean =>
      columns.length > 0 &&
      columns.every((ends) => ends.length === 2 && Math.abs(ends[0][1]) === 1 && ends[0][1] * ends[1][1] === product);
    const directed = isEvery(-1) && (areEdgeNames || (names !== undefined && !names.includes(this.#rowNames[0])));
    if (!directed && !(areEdgeNames && isEvery(1))) return false;
    const slots = rows.map((_, row) => builder.node(this.#rowNames[row] ?? String(row)));
    if (directed) builder.directed = true;
    columns.forEach((ends, column) => {
      const [[source], [target]] = ends.sort((a, b) => a[1] - b[1]);
      builder.edge(slots[source], slots[target], undefined, names?.[column]);
    });
    return true;
  }

  #dropTotals(columnNames: string[]): void {
    const [rows, last] = [this.#rows, this.#size - 1];
    const [isColumn, isRow] = [columnNames, this.#rowNames].map((names) => TOTAL.test(names.at(-1) ?? ''));
    // Margins meet in the grand total, where a node that is called Total has no loop.
    if (isColumn === isRow && !(isRow && rows.at(-1)?.has(last))) return;
    this.#builder.warn('unsupported', "The matrix's totals were left out.");
    if (isRow) this.#rowNames.length = --rows.length;
    if (!isColumn) return;
    columnNames.length = --this.#size;
    for (const weights of rows) weights.delete(last);
  }
}

export async function readMatrix(table: RowTable, builder: Builder, frame?: Frame): Promise<void> {
  const matrix = new MatrixRows(table.sample, builder, frame);
  await table.eachRow((row) => matrix.add(row));
  await matrix.finish();
}

export async function readNestedArrays(rows: unknown[], builder: Builder): Promise<void> {
  const cellsOf = (row: unknown): string[] => {
    if (!Array.isArray(row)) throw builder.error('each row of a matrix must be a list.');
    return row.map((cell: unknown) =>
      typeof cell === 'string' ? cell : JSON.stringify(cell === true ? 1 : cell || 0),
    );
  };
  builder.unit = 'row';
  const hasNames = rows.slice(0, 1).flat().includes('');
  const matrix = new MatrixRows(hasNames ? rows.slice(0, SAMPLE_ROWS).map(cellsOf) : [], builder);
  for (const [position, row] of rows.entries()) {
    builder.line = position + 1;
    matrix.add(cellsOf(row));
    await builder.pause();
  }
  await matrix.finish();
}
