import type { GraphViewerElement } from 'graph-viewer';
import { GraphViewer } from 'graph-viewer/react';
import { createRef } from 'react';

export const right = (
  <GraphViewer
    ref={createRef<GraphViewerElement>()}
    src="graph.json"
    layoutConfig={{ seed: 2 }}
    modes={{ edit: null }}
    controls
    renderNode={(node, { states }) => <b className={states.join(' ')}>{node.label}</b>}
    selection={{ edges: ['e'] }}
    style={{ height: 300 }}
    onKeyDown={(event) => event.key}
    onEdgeHover={(event) => event.detail.edge.source.length}
    onGraphLoad={(event) => event.detail.nodes.toFixed()}
  >
    <button slot="toolbar" />
  </GraphViewer>
);

export const wrong = [
  // @ts-expect-error: there is no such prop.
  <GraphViewer layuot="grid" />,
  // @ts-expect-error: nor such a value.
  <GraphViewer gestures="eager" />,
  // @ts-expect-error: a method is no prop.
  <GraphViewer whenIdle={async () => {}} />,
  // @ts-expect-error: a click on a node has no edge.
  <GraphViewer onNodeClick={(event) => event.detail.edge} />,
];
