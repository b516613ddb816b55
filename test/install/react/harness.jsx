// Lets a test render the component with any props, and hear what it tells its owner.
import { GraphViewer } from 'graph-viewer/react';
import { createContext, createRef, StrictMode, useContext, useState, version } from 'react';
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

const Unit = createContext('');

function Counter({ id }) {
  const [count, setCount] = useState(0);
  return (
    <button id={`count-${id}`} style={{ width: 140, height: 40 }} onClick={() => setCount(count + 1)}>
      {count} {useContext(Unit)}
    </button>
  );
}

async function showCards(unit, props) {
  flushSync(() =>
    root.render(
      <StrictMode>
        <Unit.Provider value={unit}>
          <Owner {...props} renderNode={({ id }) => <Counter id={id} />} />
        </Unit.Provider>
      </StrictMode>,
    ),
  );
  await ref.current.whenIdle();
}

globalThis.harness = { show, showCards, ref, proposals, version };
