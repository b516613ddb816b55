// The explorer's own state as text, so that a saved page shows the user's conditions as conditions that can be lifted.
import * as z from 'zod/mini';
import { parseOptions } from '../../support/options.js';
import type { ExplorerContext } from './context.js';

export function saveState({ opener, filters: { ofPage, clauses } }: ExplorerContext): string {
  // Without the page's function, lifting the user's conditions would show what that hides.
  const isText = Object.values(ofPage ?? {}).every((test) => typeof test === 'string');
  return JSON.stringify({ name: opener.name, ...(isText && clauses.size > 0 && { ofPage, clauses: [...clauses] }) });
}

export function restoreState({ graph, opener, filters }: ExplorerContext, text: string): void {
  const selectors = { nodes: z.optional(z.string()), edges: z.optional(z.string()) };
  const clause = z.object({ ...selectors, label: z.string(), choice: z.optional(z.array(z.unknown())) });
  const schema = z.object({
    name: z.optional(z.string()),
    ofPage: z.nullish(z.object(selectors)),
    clauses: z.optional(z.array(z.tuple([z.string(), clause]))),
  });
  const { name, ofPage = null, clauses } = parseOptions(schema, JSON.parse(text), 'The explorer-state attribute');
  opener.ownName = name;
  if (!clauses) return;
  graph.setFilter(ofPage);
  filters.replace(new Map(clauses));
}
