// Registers the element, apart from its class.
import { GraphViewerElement } from './graph-viewer.js';

declare global {
  interface HTMLElementTagNameMap {
    'graph-viewer': GraphViewerElement;
  }
}

// There is no registry in Node, and a page may include the script twice.
if (globalThis.customElements && !customElements.get('graph-viewer')) {
  customElements.define('graph-viewer', GraphViewerElement);
}
