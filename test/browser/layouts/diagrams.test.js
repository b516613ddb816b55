import { expect } from 'chai';
import { hold, shifted } from '../behaviors/support.js';
import { mouse } from '../support/page.js';
import { createViewer, screenPoint } from '../support/viewer.js';

async function showInline(type, text, attributes) {
  const viewer = createViewer({ attributes });
  const script = viewer.appendChild(Object.assign(document.createElement('script'), { type, text }));
  await Promise.resolve();
  await viewer.whenIdle();
  return { viewer, script, graph: viewer.graph };
}

describe('an inline diagram', () => {
  it('in Mermaid opens as boxes in its own direction, and follows its script', async () => {
    const { viewer, script, graph } = await showInline('text/vnd.mermaid', '\n  flowchart LR\n  a[A long label] --> b');
    const [a, b] = ['a', 'b'].map((id) => viewer.getBounds(id));
    expect(a.right - a.left).to.be.above(2 * (b.right - b.left));
    expect(b.left).to.be.above(a.right);
    script.text = 'flowchart BT\na --> b --> c';
    await Promise.resolve();
    await viewer.whenIdle();
    expect(graph.getNode('c').y).to.be.below(graph.getNode('b').y);
  });

  it('in DOT gives way to the attribute `layout`, until that is removed', async () => {
    const { viewer, graph } = await showInline('text/vnd.graphviz', 'digraph { a -> b -> c }', { layout: 'circular' });
    expect([graph.layout.type, graph.layout.getRoute('_e0')]).to.deep.equal(['circular', undefined]);
    viewer.removeAttribute('layout');
    await viewer.whenIdle();
    expect(graph.layout.type).to.equal('layered');
    expect(graph.getNode('a').x).to.equal(graph.getNode('c').x);
  });

  it('routes the edge of a dragged node round the node that is now in its way', async () => {
    const { viewer, graph } = await showInline('text/vnd.graphviz', 'digraph { a -> b -> c; b -> d -> e }');
    const [grip, c] = [screenPoint(viewer, 'a'), screenPoint(viewer, 'c')];
    const b = screenPoint(viewer, 'b');
    await hold(grip, shifted(grip, 0, 20), { x: 2 * c.x - b.x, y: 2 * c.y - b.y });
    await mouse.up();
    await viewer.whenIdle();
    const [route, a, obstacle] = [graph.layout.getRoute('_e0'), graph.getNode('a'), graph.getNode('c')];
    expect(a.y).to.be.above(obstacle.y);
    expect(route[0]).to.deep.equal({ x: a.x, y: a.y });
    const sideOf = ({ x, y }) => Math.abs((x - a.x) * (obstacle.y - a.y) - (y - a.y) * (obstacle.x - a.x));
    expect(Math.max(...route.map(sideOf)) / Math.hypot(obstacle.x - a.x, obstacle.y - a.y)).to.be.above(20);
  });
});
