import { html, nothing, type TemplateResult } from 'lit';
import { withCommunityNames } from '../../behaviors/shared/community-names.js';
import type { GraphEdge, GraphItem, ItemKind } from '../../model/types.js';
import { clipped } from '../clipped.js';
import { CLOSE } from '../icon.js';
import { nameOf } from './fields.js';
import { Panel } from './panel.js';
import { sentence, show, showExactly, titleOf } from './text.js';
import { button, disclosure, dot, facts, group, link, tool } from './widgets.js';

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
    return html`<section
      class="card panel inspector"
      part="panel inspector"
      aria-label=${this.t('inspect')}
      tabindex="-1"
    >
      <header>
        ${dot(item && this.#colorOf(kind, item.id))}
        <h2 title=${title}>${clipped(title)}</h2>
        ${tool(CLOSE, this.t('clearSelection'), clear)}
      </header>
      <div class="body" tabindex="0">
        ${item ? this.#renderItem(kind, item) : html`<div class="group">${this.#renderLinks(kind, ids)}</div>`}
        <slot name="inspector"></slot>
      </div>
    </section>`;
  }

  #colorOf(kind: ItemKind, id: string): string {
    const styles = this.graph.styleManager;
    return kind === 'node' ? styles.getNodeStyle(id).color : styles.getEdgeStyle(id).line.color;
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
    const isHidden = kind === 'node' && !this.viewer.getBounds(item.id);
    return html`${isHidden ? html`<p class="group muted">${this.t('hiddenByFilter')}</p>` : nothing}
      ${group(this.t('attributes'), facts(attributes.map(([name, value]) => [name, showExactly(value), fields.find((field) => field.name === name)?.description])))}
      ${results.length > 0 ? group(this.t('results'), facts(results.map(([name, value]) => [titleOf(name), show(withCommunityNames(this.graph, name, value))]))) : nothing}
      ${group(kind === 'edge' ? this.t('ends') : `${this.t('neighbors')} · ${linked.length.toLocaleString()}`, this.#renderLinks('node', linked))}
      <div class="group">
        ${disclosure(
          this.t('appearance'),
          facts(
            reasons.map(([path, { value, name, origin }]) => [
              sentence(path),
              html`${dot(/color$/i.test(path) ? String(value) : undefined)}${show(value)}
                <small>${origin === 'suggested' && name.includes(':') ? titleOf(name) : name}</small>`,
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
