// The panel about the selection.
import { html, nothing, type TemplateResult } from 'lit';
import { withCommunityNames } from '../../behaviors/shared/community-names.js';
import type { GraphEdge, GraphItem, ItemKind } from '../../model/types.js';
import { clipped } from '../clipped.js';
import { CLOSE } from '../icon.js';
import { renderEditor } from './editor.js';
import { nameOf } from './fields.js';
import { ICONS } from './icons.js';
import { lengthChoices, type Length } from './lengths.js';
import { Panel } from './panel.js';
import { actionsFor, findPath } from './selection-actions.js';
import { resultTitleOf, sentence, show, showExactly } from './text.js';
import { button, checkbox, disclosure, dot, dropdown, facts, group, link, menuButton, note, tool } from './widgets.js';

const FIRST_LINKS = 8;
const MORE_LINKS = 100;
/** Other properties are explained only where some layer has set them. */
const MAIN_PROPERTIES = /^(color|size|shape|line\.(color|width|type))$/;

/** What is selected: its attributes, results and neighbours, and the layers behind its look. */
export class Inspector extends Panel {
  #shown = FIRST_LINKS;

  protected override connected(): void {
    this.followData();
    this.on('style-change');
    this.on('graph-change', ({ view }) => view && this.requestUpdate());
    this.on(
      'selection-change',
      this.changing(() => (this.#shown = FIRST_LINKS)),
    );
  }

  protected override render(): unknown {
    const { nodes, edges } = this.explorer.selection;
    const kind = nodes.length > 0 ? 'node' : 'edge';
    const ids = kind === 'node' ? nodes : edges;
    const item = ids.length > 1 ? undefined : kind === 'node' ? this.graph.getNode(ids[0]) : this.graph.getEdge(ids[0]);
    const counts = [
      nodes.length && this.t('nodeCount', { count: nodes.length }),
      edges.length && this.t('edgeCount', { count: edges.length }),
    ];
    const title = item ? nameOf(this.graph, kind, item.id) : counts.filter(Boolean).join(', ');
    const clear = (): void => {
      this.explorer.select(kind, []);
      this.explorer.focusGraph();
    };
    const path = item ? undefined : this.#renderPath();
    const isAnswered = (label: string): boolean => path !== undefined && label === this.t('findPath');
    const looks = actionsFor(this.explorer).filter(({ section, label }) => section === 'look' && !isAnswered(label));
    return html`<section
      class="card panel inspector"
      part="panel inspector"
      aria-label=${this.t('inspect')}
      tabindex="-1"
    >
      <header>
        ${dot(item && this.#colorOf(kind, item.id))}
        <h2 title=${title}>${clipped(title)}</h2>
        ${menuButton(ICONS.tools, this.t('actions'), (anchor) => this.explorer.openMenu(actionsFor(this.explorer), anchor))}
        ${tool(CLOSE, this.t('clearSelection'), clear)}
      </header>
      <div class="body" tabindex="0">
        <div class="actions">
          ${looks.map(({ label, run }) => button(label, run, { look: label === this.t('findPath') ? 'primary' : '' }))}
        </div>
        ${item ? this.#renderItem(kind, item) : (path ?? html`<div class="group">${this.#renderLinks(kind, ids)}</div>`)}
        <slot name="inspector"></slot>
      </div>
    </section>`;
  }

  #colorOf(kind: ItemKind, id: string): string {
    const styles = this.graph.styleManager;
    return kind === 'node' ? styles.getNodeStyle(id).color : styles.getEdgeStyle(id).line.color;
  }

  /** The path between the two nodes that are selected, once it has been asked for, and what it should count. */
  #renderPath(): TemplateResult | undefined {
    const { explorer } = this;
    const { paths, selection } = explorer;
    const { found } = paths;
    if (!found || selection.nodes.length !== 2 || !found.ends.every((id) => selection.nodes.includes(id)))
      return undefined;
    const again = (change: Partial<typeof paths>): unknown => {
      Object.assign(paths, change);
      return explorer.attempt(() => findPath(explorer, found.ends));
    };
    const lengths = lengthChoices(explorer).map(([length, label]) => [JSON.stringify(length), label]);
    const steps = found.nodes && this.t('stepCount', { count: found.nodes.length - 1 });
    const total = paths.length?.[1] === 'distance' ? ` · ${paths.length[0]} ${show(found.distance)}` : '';
    return html`<div class="group path">
      <b role="status">${steps ? steps + total : this.t(this.graph.filter ? 'noShownPath' : 'noPath')}</b>
      ${found.nodes && this.#renderLinks('node', found.nodes)}
      ${
        lengths.length > 1
          ? html`${note(this.t('lengthQuestion'))}
            ${dropdown(lengths, JSON.stringify(paths.length), (length) => again({ length: JSON.parse(length) as Length }), this.t('pathLength'))}`
          : nothing
      }
      ${explorer.fields.hasArrows ? checkbox(this.t('followArrows'), paths.followsArrows, (followsArrows) => again({ followsArrows })) : nothing}
    </div>`;
  }

  #renderItem(kind: ItemKind, item: GraphItem): TemplateResult {
    const fields = this.explorer.fields.attributes(kind);
    const { source, target, weight } = item as GraphEdge;
    const own = kind === 'edge' ? { id: item.id, label: item.label, weight } : { id: item.id };
    const attributes = [...Object.entries(own), ...Object.entries(item.data)].filter(
      ([, value]) => value !== undefined,
    );
    const results = Object.entries(item.algorithmResults).filter(([name]) => !name.endsWith(':highlight'));
    const linked = kind === 'edge' ? [source, target] : this.graph.neighbors(item.id);
    const reasons = Object.entries(this.graph.styleManager.explain(item)).filter(
      ([path, { origin }]) => origin !== 'default' || MAIN_PROPERTIES.test(path),
    );
    const { explorer } = this;
    const isEditing = explorer.isEditing && explorer.parts.has('edit');
    const toggleEditing = this.changing<void>(() => (explorer.isEditing = !isEditing));
    const isHidden = kind === 'node' && !this.viewer.getBounds(item.id);
    return html`${isHidden ? html`<p class="group muted">${this.t('hiddenByFilter')}</p>` : nothing}
      <div class="group">
        <div class="heading">
          <h3>${this.t('attributes')}</h3>
          ${explorer.parts.has('edit') ? button(this.t(isEditing ? 'done' : 'edit'), toggleEditing, { look: 'quiet' }) : nothing}
        </div>
        ${isEditing ? renderEditor(explorer, kind, item) : facts(attributes.map(([name, value]) => [name, showExactly(value), fields.find((field) => field.name === name)?.description]))}
      </div>
      ${results.length > 0 ? group(this.t('results'), facts(results.map(([name, value]) => [resultTitleOf(name), show(withCommunityNames(this.graph, name, value))]))) : nothing}
      ${group(kind === 'edge' ? this.t('ends') : `${this.t('neighbors')} · ${linked.length.toLocaleString()}`, this.#renderLinks('node', linked))}
      <div class="group">
        ${disclosure(
          this.t('appearance'),
          facts(
            reasons.map(([path, { value, name, origin }]) => [
              sentence(path),
              html`${dot(/color$/i.test(path) ? String(value) : undefined)}${show(value)}
                <small>${origin === 'suggested' && name.includes(':') ? resultTitleOf(name) : name}</small>`,
            ]),
          ),
        )}
      </div>`;
  }

  #renderLinks(kind: ItemKind, ids: string[]): TemplateResult {
    const follow = (id: string): void => {
      this.explorer.select(kind, [id]);
      this.querySelector('section')?.focus();
      this.querySelector('.body')?.scrollTo(0, 0);
    };
    const exists = (id: string): boolean => (kind === 'node' ? this.graph.hasNode(id) : this.graph.hasEdge(id));
    return html`<div>
      ${ids
        .slice(0, this.#shown)
        .filter(exists)
        .map((id) => link(nameOf(this.graph, kind, id), () => follow(id), '', this.#colorOf(kind, id)))}
      ${
        ids.length > this.#shown
          ? button(
              this.t('more'),
              this.changing<void>(() => (this.#shown += MORE_LINKS)),
              { look: 'quiet' },
            )
          : nothing
      }
    </div>`;
  }
}
