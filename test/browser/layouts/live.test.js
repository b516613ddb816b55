import { expect } from 'chai';
import { hold, shifted } from '../behaviors/support.js';
import { mouse } from '../support/page.js';
import { showViewer } from '../support/viewer.js';

describe('forceatlas2-live', () => {
  it('lets neighbours follow a drag, under a camera that holds still, and sleeps again', async () => {
    const viewer = await showViewer({
      data: { edges: ['ab', 'bc', 'ca', 'cd', 'de'].map(([source, target]) => ({ source, target })) },
    });
    const { graph, camera } = viewer;
    await graph.setLayout('forceatlas2-live');
    await viewer.whenIdle();
    const onScreen = (id) => camera.toScreen(graph.getNode(id));
    const [grip, neighbour, view] = [onScreen('c'), onScreen('a'), { ...camera.state }];
    await hold(grip, shifted(grip, 0, 20), shifted(grip, 0, 120));
    await viewer.whenIdle();
    expect(onScreen('a').y - neighbour.y).to.be.above(40);
    await mouse.up();
    await viewer.whenIdle();
    expect(onScreen('c').y).to.be.closeTo(grip.y + 120, 1);
    expect(camera.state).to.deep.equal(view);
    expect(graph.layout.running).to.be.false;
  });
});
