// Lets a test render the component with any props, and hear what it tells its owner.
import { GraphViewer } from 'graph-viewer/react';
import { createRef, StrictMode, useState, version } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

const root = createRoot(document.body.appendChild(document.createElement('div')));
const [ref, proposals] = [createRef(), []];

/** Renders again on each click, and takes up a proposed selection only if it `accepts`. */
function Owner({ accepts, selection, ...props }) {
  const [accepted, accept] = useState();
  const [clicks, setClicks] = useState(0);
  function onSelectionChange({ detail }) {
    proposals.push(detail.nodes);
    if (accepts) accept(detail);
  }
  return (
    <GraphViewer
      {...props}
      ref={ref}
      data-clicks={clicks}
      selection={accepted ?? selection}
      onNodeClick={() => flushSync(() => setClicks(clicks + 1))}
      onSelectionChange={onSelectionChange}
    />
  );
}

async function show(props) {
  flushSync(() =>
    root.render(
      <StrictMode>
        <Owner {...props} />
      </StrictMode>,
    ),
  );
  await ref.current.whenIdle();
}

globalThis.harness = { show, ref, proposals, version };
