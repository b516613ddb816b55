import { clusteredGraph } from '../../test/support/graphs.js';
import { megabytesByProcess } from '../render/caps.js';
import { withPage } from '../render/session.js';

/** The most memory that the page's process, workers included, ever held. */
async function peakMegabytes(page) {
  const processes = await megabytesByProcess(page.browser(), 'VmHWM');
  return Math.max(...processes.filter(({ type }) => type === 'renderer').map(({ megabytes }) => megabytes));
}

function tablesOf({ nodes, edges }) {
  return {
    '/nodes.csv': `id,group,x,y\n${nodes.map(({ id, group, x, y }) => `${id},${group},${x.toFixed(2)},${y.toFixed(2)}`).join('\n')}`,
    '/edges.csv': `source,target\n${edges.map(({ source, target }) => `${source},${target}`).join('\n')}`,
  };
}

/** Opens a pair of tables with positions, draws, pans, picks and runs PageRank. */
export function openAndUse(nodeCount, edgeCount = 3 * nodeCount) {
  const routes = tablesOf(clusteredGraph({ nodes: nodeCount, edges: edgeCount, positions: true }));
  globalThis.gc?.();
  return withPage('ours', async ({ page, server, megabytes, screenshot }) => {
    Object.assign(server.routes, routes);
    const times = await page.evaluate(async (edgeCount) => {
      const { medianTime, timePan } = await import('/bench/render/page.js');
      const { adopt } = await import('/bench/render/viewers.js');
      const viewer = document.querySelector('main').appendChild(document.createElement('graph-viewer'));
      const { graph, camera } = viewer;
      const load = await medianTime(1, () => graph.load(['/nodes.csv', '/edges.csv']));
      const draw = await medianTime(1, () => viewer.whenIdle());
      if (graph.edgeCount !== edgeCount) throw new Error(`Only ${graph.edgeCount} edges arrived.`);
      const pageRank = await medianTime(1, () => graph.runAlgorithm('pagerank'));
      const pick = await medianTime(21, (run) => {
        const id = `n${997 * run}`;
        if (viewer.pick(camera.toScreen(graph.getNode(id)))?.item.id !== id) throw new Error(`${id} was not picked.`);
      });
      const pan = await timePan(adopt(viewer), 40);
      return { load, draw, pageRank, pick, pan };
    }, edgeCount);
    await screenshot(`scale-${nodeCount}`);
    return { ...times, held: await megabytes(), peak: await peakMegabytes(page) };
  });
}

/** The longest task on the page's thread while a file is loaded, laid out, analysed and drawn. */
export function longestTask(nodeCount, dropsDraws) {
  return withPage('ours', async ({ page, server, screenshot }) => {
    server.routes['/graph.json'] = JSON.stringify(clusteredGraph({ nodes: nodeCount }));
    const longest = await page.evaluate(async (dropsDraws) => {
      Object.assign((await import('/test/support/gl-calls.js')).calls, { dropsDraws });
      const viewer = document.querySelector('main').appendChild(document.createElement('graph-viewer'));
      await viewer.whenIdle();
      const tasks = [];
      new PerformanceObserver((list) => tasks.push(...list.getEntries())).observe({ type: 'longtask' });
      await Object.assign(viewer, { src: '/graph.json', algorithms: 'louvain pagerank' }).whenIdle();
      await new Promise((resolve) => setTimeout(resolve, 100));
      return Math.max(0, ...tasks.map(({ duration }) => duration));
    }, dropsDraws);
    if (!dropsDraws) await screenshot('scale-analysed');
    return longest;
  });
}
