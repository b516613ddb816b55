// The element as a React component.
import { createComponent } from '@lit/react';
import type { LitElement } from 'lit';
import * as React from 'react';
import type { Mode } from '../behaviors/modes.js';
import { GraphViewerElement } from '../element/graph-viewer.js';
import { EVENTS_BY_PROP, type EventProps } from './event-props.js';
import { useNodePortals, type RenderReactNode } from './node-portals.js';
import { useSelection, type Selection } from './selection.js';
import { useSteadyProps } from './steady-props.js';

type Members = Omit<
  GraphViewerElement,
  keyof LitElement | 'graph' | 'camera' | 'overlay' | 'theme' | 'modes' | 'renderNode'
>;
type Properties = {
  [Name in keyof Members as Members[Name] extends (...args: never[]) => unknown ? never : Name]?: Members[Name];
};

/** The element's properties and events, and the attributes of any HTML element. */
export interface GraphViewerProps
  extends Properties, EventProps, Omit<React.HTMLAttributes<GraphViewerElement>, keyof Properties> {
  /** How new `data` or a new `src` is loaded. Here the default is `update`, which keeps the user's place. */
  loadMode?: 'replace' | 'update';
  /** Overrides the built-in modes by name; null removes one. */
  modes?: Record<string, Mode | null>;
  /** What is selected. With it, the user's choices only reach `onSelectionChange`, which may hand them back here. */
  selection?: Selection;
  /** Gives the JSX that stands in a node's place. It may not call hooks, but the components in it may. */
  renderNode?: RenderReactNode;
}

const Element = createComponent({
  react: React,
  tagName: 'graph-viewer',
  elementClass: GraphViewerElement,
  events: EVENTS_BY_PROP,
}) as React.ElementType;

/** `<graph-viewer>` for React 18 and 19. New `data` updates the graph in place. Its `ref` is the element. */
export const GraphViewer = React.forwardRef<GraphViewerElement, GraphViewerProps>(function GraphViewer(
  { data, children, loadMode = 'update', onSelectionChange, renderNode: renderJsx, ...others },
  ref,
) {
  const viewer = React.useRef<GraphViewerElement>(null);
  React.useImperativeHandle(ref, () => viewer.current as GraphViewerElement, []);
  // `data` may be huge, or a new wrapper around lists that were changed in place, so a new object is always new data.
  const { selection, ...steady } = useSteadyProps(others);
  const listener = useSelection(viewer, selection, onSelectionChange);
  const [renderNode, portals] = useNodePortals(renderJsx);
  return React.createElement(
    Element,
    { ...steady, loadMode, data, renderNode, onSelectionChange: listener, ref: viewer },
    children,
    portals,
  );
});
