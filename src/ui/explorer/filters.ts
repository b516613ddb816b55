// The user's conditions on what is shown.
import type { Graph } from '../../graph.js';
import type { GraphItem, ItemKind } from '../../model/types.js';
import type { GraphFilter } from '../../styles/filter.js';
import type { LegendFilter } from '../legend.js';

/** One condition of the filter: a selector for nodes, for edges or for both. */
export interface Clause {
  label: string;
  nodes?: string;
  edges?: string;
  /** What its control needs to show it again, such as the ends of a range or the values that are ticked. */
  choice?: unknown[];
}

export type Clauses = ReadonlyMap<string, Clause>;

const ISOLATED = 'isolated';
/** The timeline's window. It moves by itself, so undo leaves it alone. */
export const TIME = 'time';

export const literal = (value: unknown): string => `\`${JSON.stringify(value ?? null).replaceAll('`', '\\u0060')}\``;

/** A selector in a form that can be joined to others. */
export function predicate(selector: string): string {
  const text = selector.trim();
  if (/^(\*|\[\*\]|)$/.test(text)) return '`true`';
  if (!text.startsWith('[?')) return text;
  const unquoted = text.replace(/(['"`])(\\.|(?!\1).)*\1/g, '');
  return /^\[\?[^[\]]*\]$/.test(unquoted) ? text.slice(2, -1) : `[@] | ${text}`;
}

/** A test of these ids. */
export const among = (ids: readonly string[]): string => `contains(${literal(ids)}, id)`;

/** The conditions that the user has set, which narrow whatever filter the page has set. */
export class Filters implements LegendFilter {
  clauses: Clauses = new Map();
  ofPage: GraphFilter | null = null;
  readonly #graph: Graph;
  #applied: GraphFilter | null = null;
  /** The slider whose change is the newest step of the history. */
  #sliding: string | undefined;

  constructor(graph: Graph) {
    this.#graph = graph;
    graph.on('history-change', () => (this.#sliding = undefined));
  }

  get selector(): string | undefined {
    const clause = this.clauses.get(ISOLATED);
    return clause?.nodes ?? clause?.edges;
  }

  toggle(kind: ItemKind, selector: string, label: string): void {
    this.set(ISOLATED, selector === this.selector ? undefined : { [`${kind}s`]: selector, label });
  }

  /** A step that can be undone. The moves of one slider make one step. */
  set(key: string, clause: Clause | undefined, { slides = false } = {}): void {
    if (key !== TIME && !(slides && this.#sliding === key)) this.#addUndoStep();
    if (slides) this.#sliding = key;
    this.amend(key, clause);
  }

  /** Lifts every condition, as a step that can be undone. */
  clear(): void {
    if (this.clauses.size > Number(this.clauses.has(TIME))) this.#addUndoStep();
    this.replace();
  }

  amend(key: string, clause: Clause | undefined): void {
    this.followPage();
    const clauses = new Map(this.clauses);
    if (clause) clauses.set(key, clause);
    else clauses.delete(key);
    this.replace(clauses);
  }

  replace(clauses: Clauses = new Map()): void {
    this.followPage();
    if (clauses.size + this.clauses.size === 0) return;
    this.#graph.setFilter({ nodes: this.#join('node', clauses), edges: this.#join('edge', clauses) });
    this.clauses = clauses;
    this.#applied = this.#graph.filter;
  }

  /** A filter that the page sets takes the place of the user's. */
  followPage(): void {
    if (this.#graph.filter === this.#applied) return;
    this.ofPage = this.#applied = this.#graph.filter;
    this.clauses = new Map();
  }

  #addUndoStep(): void {
    this.followPage();
    let other = this.clauses;
    const swap = (): void => {
      const [clauses, time] = [new Map(other), this.clauses.get(TIME)];
      other = this.clauses;
      if (time) clauses.set(TIME, time);
      else clauses.delete(TIME);
      this.replace(clauses);
    };
    this.#graph.addUndoStep({ undo: swap, redo: swap });
  }

  #join(kind: ItemKind, clauses: Clauses): string | ((item: GraphItem) => unknown) | undefined {
    const ofPage = this.ofPage?.[`${kind}s`] as string | ((item: GraphItem) => unknown) | undefined;
    const own = [...clauses.values()].flatMap((clause) => clause[`${kind}s`] ?? []);
    if (own.length === 0) return ofPage;
    const all = (typeof ofPage === 'string' ? [ofPage, ...own] : own).map(predicate);
    const joined = all.length > 1 ? `(${all.join(') && (')})` : all[0];
    if (typeof ofPage !== 'function') return joined;
    const matching = new Set(this.#graph.styleManager.select(kind, joined));
    return (item) => matching.has(item.id) && ofPage(item);
  }
}
