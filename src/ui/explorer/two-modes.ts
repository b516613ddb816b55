// Finds out whether a graph has two kinds of node, and folds it to one of them.
import { html, type TemplateResult } from 'lit';
import type { ExplorerContext } from './context.js';
import type { Field } from './fields.js';
import { literal } from './filters.js';
import { show } from './text.js';
import { button, group, note } from './widgets.js';

export interface TwoModes {
  field: Field;
  values: unknown[];
}

/** An attribute with two values, which every edge leads from the one to the other of. */
export async function findTwoModes({ fields }: ExplorerContext): Promise<TwoModes | undefined> {
  const { sources, targets, edgeCount } = await fields.part([]);
  for (const field of fields
    .of('node')
    .filter(({ type, path }) => /^(string|number|boolean)$/.test(type) && path !== 'label')) {
    const kinds = fields.values('node', field.path);
    const values = [kinds[sources[0]], kinds[targets[0]]];
    const crosses = (source: unknown, target: unknown): boolean =>
      source !== target && values.includes(source) && values.includes(target);
    let edge = 0;
    while (edge < edgeCount && crosses(kinds[sources[edge]], kinds[targets[edge]])) edge++;
    if (edge === edgeCount && edge > 1 && !values.includes(undefined)) return { field, values };
  }
  return undefined;
}

export function renderFolding(explorer: ExplorerContext, { field, values }: TwoModes): TemplateResult {
  const fold = (value: unknown): unknown =>
    explorer.attempt(async () => {
      await explorer.opener.replaceWith(explorer.graph.project({ keep: `${field.path} == ${literal(value)}` }));
      explorer.focusPanel();
    });
  const choice = (value: unknown, side: number): unknown =>
    button(explorer.t('foldTo', { kept: show(value), shared: show(values[1 - side]) }), () => fold(value), {
      look: 'wraps',
    });
  return group(explorer.t('twoKinds'), html`${values.map(choice)}${note(explorer.t('foldHint'))}`);
}
