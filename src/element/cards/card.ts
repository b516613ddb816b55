// The element that stands in one node's place.
import { render } from 'lit';
import type { GraphNode } from '../../model/types.js';
import type { Size } from '../../styles/looks.js';
import type { RenderNode } from './types.js';

const HOST_STYLE = 'position:absolute;top:0;left:0;width:max-content;transform-origin:0 0;pointer-events:auto';
/** Bare text gets a box like a fitted node's. The layer sets the two colours. */
const TEXT_STYLE =
  'max-width:200px;padding:7px 14px;border:1px solid var(--card-border);border-radius:6px;' +
  'background:var(--card-fill);text-align:center;white-space:pre-line;overflow-wrap:anywhere';

export class Card {
  readonly host: HTMLElement;
  /** Whether its function has looked at the node's states. */
  followsStates = false;
  readonly #life = new AbortController();

  constructor(id: string, layer: HTMLElement) {
    this.host = layer.appendChild(layer.ownerDocument.createElement('div'));
    this.host.dataset.node = id;
    // It is measured before it is placed.
    this.host.style.cssText = `${HOST_STYLE};visibility:hidden`;
  }

  /** Undefined while it is empty, as it is until React or a custom element has rendered. */
  get size(): Size | undefined {
    const { offsetWidth: width, offsetHeight: height } = this.host;
    return width > 0 && height > 0 ? { width, height } : undefined;
  }

  get hasFocus(): boolean {
    return this.host.matches(':focus-within');
  }

  /** Returns whether the function gave anything to show. */
  render(renderNode: RenderNode, node: GraphNode, states: string[]): boolean {
    const readStates = (): string[] => ((this.followsStates = true), states);
    const content = renderNode(node, {
      signal: this.#life.signal,
      get states() {
        return readStates();
      },
    });
    if (content == null || content === false || content === '') return false;
    render(typeof content === 'object' ? content : this.#textBox(String(content)), this.host);
    return true;
  }

  place(x: number, y: number, scale: number, opacity: number, z: number): void {
    const transform = `translate(${x}px, ${y}px) scale(${scale}) translate(-50%, -50%)`;
    Object.assign(this.host.style, { transform, opacity, zIndex: z, visibility: '' });
  }

  hide(): void {
    this.host.style.visibility = 'hidden';
  }

  remove(): void {
    this.host.remove();
    this.#life.abort();
  }

  #textBox(text: string): HTMLElement {
    const box = Object.assign(this.host.ownerDocument.createElement('div'), { textContent: text, dir: 'auto' });
    box.style.cssText = TEXT_STYLE;
    return box;
  }
}
