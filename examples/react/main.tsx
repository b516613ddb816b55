import { GraphViewer } from 'graph-viewer/react';
import { useMemo, useState } from 'react';
import { createRoot } from 'react-dom/client';

const PLANETS = ['Mercury', 'Venus', 'Earth', 'Mars', 'Jupiter', 'Saturn', 'Uranus', 'Neptune'];

function App() {
  const [count, setCount] = useState(3);
  const [clicked, setClicked] = useState('nothing');
  const [selection, setSelection] = useState<string[]>([]);
  // New data is applied as a difference: the planets that were there keep their places.
  const data = useMemo(() => {
    const nodes = PLANETS.slice(0, count).map((id) => ({ id }));
    return { nodes, edges: nodes.slice(1).map(({ id }, index) => ({ source: PLANETS[index], target: id })) };
  }, [count]);
  return (
    <>
      <GraphViewer
        data={data}
        algorithms="pagerank"
        selection={selection}
        onSelectionChange={(event) => setSelection(event.detail.nodes)}
        onNodeClick={(event) => setClicked(event.detail.node.id)}
      />
      <p>You clicked {clicked}.</p>
      <button disabled={count === PLANETS.length} onClick={() => setCount(count + 1)}>
        Add a planet
      </button>
      <button onClick={() => setSelection(['Earth'])}>Select Earth</button>
    </>
  );
}

createRoot(document.querySelector('#app')!).render(<App />);
