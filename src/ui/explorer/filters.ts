import type { Graph } from '../../graph.js';
import type { GraphItem, ItemKind } from '../../model/types.js';
import type { GraphFilter } from '../../styles/types.js';
import type { LegendFilter } from '../legend.js';

/** One condition of the filter. */
export interface Clause {
  kind: ItemKind;
  selector: string;
  label: string;
  /** What a facet needs to show it again: the ends of a range, or the values that are ticked. */
  choice?: unknown[];
}

const ISOLATED = 'isolated';

export const literal = (value: unknown): string => `\`${JSON.stringify(value ?? null).replaceAll('`', '\\u0060')}\``;

/** A selector in a form that can be joined to others. */
function predicate(selector: string): string {
  const text = selector.trim();
  if (/^(\*|\[\*\]|)$/.test(text)) return '`true`';
  if (!text.startsWith('[?')) return text;
  const unquoted = text.replace(/(['"`])(\\.|(?!\1).)*\1/g, '');
  return /^\[\?[^[\]]*\]$/.test(unquoted) ? text.slice(2, -1) : `[@] | ${text}`;
}

/** The conditions that the user has set, which narrow whatever filter the page has set. */
export class Filters implements LegendFilter {
  clauses: ReadonlyMap<string, Clause> = new Map();
  readonly #graph: Graph;
  #ofPage: GraphFilter | null = null;
  #applied: GraphFilter | null = null;

  constructor(graph: Graph) {
    this.#graph = graph;
  }

  get selector(): string | undefined {
    return this.clauses.get(ISOLATED)?.selector;
  }

  toggle(kind: ItemKind, selector: string, label: string): void {
    this.set(ISOLATED, selector === this.selector ? undefined : { kind, selector, label });
  }

  set(key: string, clause: Clause | undefined): void {
    this.followPage();
    const clauses = new Map(this.clauses);
    if (clause) clauses.set(key, clause);
    else clauses.delete(key);
    this.replace(clauses);
  }

  replace(clauses: ReadonlyMap<string, Clause> = new Map()): void {
    this.followPage();
    if (clauses.size + this.clauses.size === 0) return;
    this.clauses = clauses;
    const [nodes, edges] = [this.#join('node'), this.#join('edge')];
    this.#graph.setFilter({ nodes, edges });
    this.#applied = this.#graph.filter;
  }

  /** A filter that the page sets takes the place of the user's. */
  followPage(): void {
    if (this.#graph.filter === this.#applied) return;
    this.#ofPage = this.#applied = this.#graph.filter;
    this.clauses = new Map();
  }

  #join(kind: ItemKind): string | ((item: GraphItem) => unknown) | undefined {
    const ofPage = this.#ofPage?.[`${kind}s`] as string | ((item: GraphItem) => unknown) | undefined;
    const own = [...this.clauses.values()].filter((clause) => clause.kind === kind).map(({ selector }) => selector);
    if (own.length === 0) return ofPage;
    const all = (typeof ofPage === 'string' ? [ofPage, ...own] : own).map(predicate);
    const joined = all.length > 1 ? `(${all.join(') && (')})` : all[0];
    if (typeof ofPage !== 'function') return joined;
    const matching = new Set(this.#graph.styleManager.select(kind, joined));
    return (item) => matching.has(item.id) && ofPage(item);
  }
}
