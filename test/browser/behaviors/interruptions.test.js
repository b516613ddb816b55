import { expect } from 'chai';
import { Behavior, NodeMove } from '../../../dist/index.js';
import { mouse, nextFrame } from '../support/page.js';
import { AT, click, EMPTY, expectNear, grouped, hold, IN_WEST, inState, moveTo, part, record, show } from './support.js'; // prettier-ignore

const statesInUse = (viewer) =>
  ['hover', 'active', 'inactive', 'dragging', 'pinned'].filter((state) => inState(viewer, state).length > 0);

describe('a graph that changes in mid-gesture', () => {
  it('comes back without the hover or the drag that it was put aside with', async () => {
    const viewer = await show(['activate-relations', 'drag-node'], { data: grouped() });
    const { graph } = viewer;
    for (const gesture of [() => moveTo(AT.d), () => hold(AT.d, IN_WEST)]) {
      await gesture();
      expect(statesInUse(viewer)).to.include('active');
      const restore = graph.retain();
      graph.clear();
      await nextFrame();
      restore();
      expect(statesInUse(viewer)).to.eql([]);
      await nextFrame();
      viewer.camera.set({ x: 300, y: 200, zoom: 1 });
    }
    await mouse.up();
    expectNear(graph.getNode('d'), AT.d, 0);
  });

  it('lets a custom behavior clean up after itself in a graph that was put aside', async () => {
    class Nudge extends Behavior {
      static type = 'nudge';
      events = {
        'node:dragstart': ({ node }) => {
          this.move = new NodeMove(this.graph, [node.id]);
          this.move.shiftBy({ x: 7, y: 0 });
          this.handle = this.graph.handle();
          this.handle.setNodeState(node.id, 'nudged', true);
        },
        dragend: ({ cancelled }) => {
          this.handle.clearStates('nudged');
          if (cancelled) this.move.revert();
          else this.move.finish();
        },
      };
    }
    Behavior.register(Nudge);
    const viewer = await show(['nudge']);
    const { graph } = viewer;
    await hold(AT.a, EMPTY);
    await mouse.up();
    expect([graph.getNode('a').x, graph.undo(), graph.getNode('a').x]).to.eql([AT.a.x + 7, true, AT.a.x]);
    await hold(AT.a, EMPTY);
    expect(inState(viewer, 'nudged')).to.eql(['a']);
    const restore = graph.retain();
    graph.clear();
    await mouse.up();
    restore();
    expect([graph.getNode('a').x, inState(viewer, 'nudged')]).to.eql([AT.a.x, []]);
  });

  it('passes over a node that is removed under the pointer, or by an earlier behavior', async () => {
    Behavior.register(class extends Behavior { static type = 'erase'; events = { 'node:click': ({ node }) => this.graph.removeNode(node.id) }; }); // prettier-ignore
    const viewer = await show(['erase', 'click-select', 'drag-node', 'activate-relations']);
    const heard = record('graph-error', 'node-click');
    await click(AT.e);
    await hold(AT.a);
    viewer.graph.removeNode('a');
    await mouse.up();
    await hold(AT.b, EMPTY);
    viewer.graph.removeNode('b');
    await mouse.up();
    expect(heard.map(({ node, message }) => message ?? node.id)).to.eql(['e']);
    expect(viewer.graph.canUndo).to.equal(false);
  });

  it('keeps a new edge on its source, and drops it when that is hidden', async () => {
    const viewer = await show(['create-edge']);
    await click(AT.a);
    await moveTo(EMPTY);
    viewer.graph.updateNode('a', { x: 120, y: 150 });
    await nextFrame();
    expectNear(part(viewer, 'sketch').firstChild.getPointAtLength(0), { x: 120, y: 150 });
    viewer.graph.setFilter({ nodes: "id != 'a'" });
    await click(AT.c);
    expect(viewer.graph.edgeCount).to.equal(3);
  });
});
