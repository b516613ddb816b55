// The inspector's form for the label and the attributes of one node or edge.
import { html, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { GraphItem, ItemKind } from '../../model/types.js';
import type { ExplorerContext } from './context.js';
import { setValue, textToEdit } from './data-edits.js';
import { dataField, ownField, readField, type Field } from './fields.js';
import { row, valueOf } from './widgets.js';

/** Attributes that the element lacks are offered too, unless the graph has more than this. */
const MOST_OFFERED = 20;

export function renderEditor(explorer: ExplorerContext, kind: ItemKind, item: GraphItem): TemplateResult {
  const known = explorer.fields.attributes(kind);
  const offered = known.filter(({ name }) => known.length <= MOST_OFFERED || Object.hasOwn(item.data, name));
  const own = kind === 'edge' ? [ownField('label'), ownField('weight', 'number')] : [ownField('label')];
  const write = (field: Field, text: string): unknown =>
    explorer.attempt(() => setValue(explorer.graph, kind, item.id, field, text));
  const input = (field: Field): unknown =>
    row(
      field.name,
      html`<input
        autocomplete="off"
        .value=${textToEdit(readField(item, field), field.type)}
        @change=${(event: Event) => write(field, valueOf(event))}
      />`,
    );
  const add = (event: Event): void => {
    event.preventDefault();
    const form = event.target as HTMLFormElement;
    const [name, text] = Array.from(form.querySelectorAll('input'), ({ value }) => value.trim());
    // Only a number that is spelt as numbers are printed is one: 007 is a code.
    const type =
      known.find((each) => each.name === name)?.type ?? (String(Number(text)) === text ? 'number' : 'string');
    write(dataField(name, type), text);
    form.reset();
  };
  const blank = (name: 'newAttribute' | 'value'): unknown =>
    html`<input required pattern=".*\\S.*" aria-label=${explorer.t(name)} placeholder=${explorer.t(name)} />`;
  return html`<div class="stack editor">
    ${repeat([...own, ...offered.map(({ name, type }) => dataField(name, type))], ({ path }) => `${item.id} ${path}`, input)}
    <form class="option" @submit=${add}>
      <div class="pair">${blank('newAttribute')}${blank('value')}</div>
      <button class="button" part="button">${explorer.t('add')}</button>
    </form>
  </div>`;
}
