// Speaks the graph and the focused node to a screen reader.
import type { GraphNode } from '../../model/types.js';
import { nameOf } from '../shared/items.js';
import { element } from '../shared/overlay.js';
import { phrase } from '../strings.js';
import type { Viewer } from '../viewer.js';

/** A longer list of neighbours is tiresome to hear at every step. */
const MOST_NAMED = 5;

/** What a screen reader is told: the graph's name, and a live region for whatever the keyboard does. */
export class Announcer {
  readonly #viewer: Viewer;
  readonly #surface: HTMLElement;
  readonly #region = element('div');

  constructor(viewer: Viewer, surface: HTMLElement) {
    this.#viewer = viewer;
    this.#surface = surface;
    surface.tabIndex = 0;
    surface.setAttribute('role', 'application');
    this.#region.className = 'speech';
    this.#region.setAttribute('aria-live', 'polite');
    viewer.overlay.append(this.#region);
  }

  nameGraph(): void {
    const viewer = this.#viewer;
    const nodes = phrase(viewer, 'countOfNodes', { count: viewer.graph.nodeCount });
    const edges = phrase(viewer, 'countOfEdges', { count: viewer.graph.edgeCount });
    this.#surface.setAttribute('aria-label', viewer.alt || phrase(viewer, 'graphSummary', { nodes, edges }));
    this.#surface.setAttribute('aria-description', phrase(viewer, 'keyboardHelp'));
  }

  /** A new child is spoken even when its words are the same as the last. */
  say(text: string): void {
    this.#region.replaceChildren(element('span', text));
  }

  describe(node: GraphNode): void {
    const viewer = this.#viewer;
    const { graph } = viewer;
    const { nodes } = graph.getVisibleRelations(node.id);
    const count = graph.getFoldedCount(node) || graph.getMembers(node.id).length;
    const facts = [
      nameOf(node),
      graph.hasItemState(node, 'selected') && phrase(viewer, 'spokenSelected'),
      graph.hasItemState(node, 'collapsed') && phrase(viewer, 'spokenCollapsed'),
      count > 0 && phrase(viewer, 'countOfNodes', { count }),
      phrase(viewer, 'countOfNeighbors', { count: nodes.length }),
    ];
    const names = nodes.slice(0, MOST_NAMED).map((id) => nameOf(graph.getNode(id)!));
    if (nodes.length > MOST_NAMED) names.push(phrase(viewer, 'countOfOthers', { count: nodes.length - MOST_NAMED }));
    this.say([facts.filter(Boolean).join(', '), names.join(', ')].filter(Boolean).join(': '));
  }
}
