// Lets `renderNode` return JSX: each card is a portal, and so shares the app's context and state.
import { useMemo, useState, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import type { RenderNode, RenderNodeContext } from '../element/cards/types.js';
import type { GraphNode } from '../model/types.js';

/** As the element's `renderNode`, but it gives JSX. */
export type RenderReactNode = (node: GraphNode, context: RenderNodeContext) => ReactNode;

/** Returns the function for the element, and the portals to render among its children. */
export function useNodePortals(render: RenderReactNode | undefined): [RenderNode | undefined, ReactNode[]] {
  const [, setRevision] = useState({});
  const [cards] = useState(() => new Map<AbortSignal, { container: HTMLElement; portal?: ReactNode }>());

  const renderNode = useMemo((): RenderNode | undefined => {
    if (!render) return undefined;
    return (node, context) => {
      const [content, { signal }] = [render(node, context), context];
      const isJsx = typeof content === 'object' && content !== null;
      let card = cards.get(signal);
      if (!card) {
        cards.set(signal, (card = { container: document.createElement('div') }));
        signal.addEventListener('abort', () => cards.delete(signal) && setRevision({}));
      }
      card.portal = isJsx ? createPortal(content, card.container, node.id) : undefined;
      setRevision({});
      return isJsx ? card.container : typeof content === 'boolean' ? null : content?.toString();
    };
  }, [render, cards]);
  return [renderNode, Array.from(cards.values(), ({ portal }) => portal)];
}
