// How long each action in the explorer blocks the page, on a large graph. Drawing is left out: frames are held back.
import { launchChrome } from '../../scripts/chrome.js';
import { startServer } from '../../scripts/server.js';
import { report, round } from '../report.js';

const LIMIT_MS = 100;

async function prepare() {
  const { clusteredGraph } = await import('/test/support/graphs.js');
  const data = clusteredGraph({ nodes: 100_000, positions: true });
  const words = ['Zoë', 'Amara', 'Björn', 'Chen', 'Dalia', 'Émile', 'Farid'];
  data.nodes.forEach((node, index) => {
    const joined = new Date(Date.UTC(2015, 0, 1 + ((index * 31) % 3000))).toJSON().slice(0, 10);
    Object.assign(node, {
      label: `${words[index % 7]} ${index}`,
      score: ((index * 7919) % 1000) / 10,
      team: `team ${index % 40}`,
      joined,
      tags: [words[index % 5], words[index % 3]],
    });
  });
  data.edges.forEach((edge, index) => (edge.weight = 1 + (index % 50)));
  const viewer = Object.assign(document.querySelector('graph-viewer'), { data });
  await viewer.whenIdle();
  window.requestAnimationFrame = () => 0;
  await new Promise((resolve) => setTimeout(resolve, 500));
}

async function act() {
  const viewer = document.querySelector('graph-viewer');
  const find = (selector) => viewer.shadowRoot.querySelector(selector);
  const named = (selector, text) =>
    [...viewer.shadowRoot.querySelectorAll(selector)].find((each) => each.textContent.trim() === text);
  const enter = (input, value) => {
    input.value = value;
    input.dispatchEvent(new Event('input'));
  };
  const longest = {};

  let measured;
  const note = (tasks) => tasks.forEach(({ duration }) => (longest[measured] = Math.max(longest[measured], duration)));
  const observer = new PerformanceObserver((list) => note(list.getEntries()));
  observer.observe({ type: 'longtask' });
  const tick = () => new Promise((resolve) => setTimeout(resolve));

  /** The longest task from the action until it has shown its effect. The browser reports only those of 50 ms or more. */
  async function measure(name, action, isDone = () => true) {
    await tick();
    longest[(measured = name)] ??= 0;
    action();
    for (let ticks = 0; ticks < 20 || !isDone(); ticks++) {
      // No frame is drawn, so the page is laid out here.
      await tick().then(() => viewer.shadowRoot.querySelector('.stage').offsetWidth);
    }
    note(observer.takeRecords());
  }

  const click = (text) => (named('button, summary, .check', text) ?? find(`button[aria-label="${text}"]`)).click();
  const choose = (text, within = '') => {
    const option = named(`${within} option`, text);
    if (!option) throw new Error(`No option "${text}".`);
    option.selected = true;
    option.closest('select').dispatchEvent(new Event('change'));
  };
  const slide = (label, position) => {
    const input = named('.row', label).querySelector('input');
    enter(input, position);
    input.dispatchEvent(new Event('change'));
  };
  /** For an action whose work spans tasks, and ends in a new filter. */
  const measureFilter = (name, action) => {
    const { filter } = viewer.graph;
    return measure(name, action, () => viewer.graph.filter !== filter);
  };

  async function inOverview() {
    await measure(
      'count for the overview',
      () => undefined,
      () => find('.bars'),
    );
    await measure('rank by another measure', () => choose('Weight of connections'));
    await measure(
      'select a bar of the degree plot',
      () => find('.bars button:enabled').click(),
      () => find('.inspector'),
    );
    await measure('clear that selection', () => click('Clear the selection'));
  }

  async function inStyle() {
    await measure('rule keystroke', () => enter(find('.code'), 'score > `50`'));
    enter(find('.code'), '');
    await measure(
      'colour by a field',
      () => choose('team'),
      () => find('.categories'),
    );
    await measure('choose a palette', () => choose('Viridis'));
    await measure('set a size', () => slide('One size', 12));
    await measure('open the label controls', () => click('Labels'));
    await measure(
      'label the largest',
      () => choose('The 10 largest nodes'),
      () => named('.layer', 'Labels: The 10 largest nodes'),
    );
    await measure('open the figure controls', () => click('Figure'));
    await measure('rotate', () => slide('Rotate', 40));
    viewer.graph.styleManager.clearLayers();
    await new Promise((resolve) => setTimeout(resolve, 500));
  }

  for (const panel of ['open', 'overview', 'style', 'analyse', 'layout', 'export', 'table', 'filter']) {
    await measure(
      `open the ${panel} panel`,
      () => find(`.tab[name=${panel}]`).click(),
      () => find(`.tab[name=${panel}][aria-expanded=true]`),
    );
    if (panel === 'overview') await inOverview();
    if (panel === 'style') await inStyle();
    if (panel === 'analyse')
      await measure(
        'find communities',
        () => click('Find communities'),
        () => find('.findings') && !find('progress'),
      );
    if (panel === 'analyse') await measure('remove that result', () => click('Remove'));
    if (panel !== 'table') continue;
    await measure(
      'sort the table by label',
      () => named('th', 'label').click(),
      () => named('td', 'Amara 8'),
    );
    await measure('list the edges', () => named('.table button', 'Edges').click());
    find('.tab[name=table]').click();
  }
  for (const name of ['score', 'team', 'joined', 'tags']) {
    await measure(
      `open the facet ${name}`,
      () => named('.facet summary', name).click(),
      () => find(`[aria-label=${name}]`),
    );
  }
  const changes = {
    number: (step) => enter(find('[aria-label="Lowest score"]'), step),
    date: (step) => enter(find('[aria-label="Lowest joined"]'), step),
    category: () => find('[aria-label=team] input[type=checkbox]:not(:checked)').click(),
    list: () => find('[aria-label=tags] input[type=checkbox]:not(:checked)').click(),
    weight: (step) => enter(find('[aria-label="Lowest weight"]'), step),
  };
  for (const [name, change] of Object.entries(changes)) {
    if (name === 'weight') await measure('open the edge facets', () => named('.side button', 'Edges').click());
    if (name === 'weight' && !find('[aria-label=weight]'))
      await measure(
        'open the edge facets',
        () => named('.facet summary', 'weight').click(),
        () => find('[aria-label=weight]'),
      );
    for (const step of [5, 10, 15]) await measure(`filter by ${name}`, () => change(step));
    await measure('reset the filter', () => named('.side button', 'Reset').click());
  }
  await measureFilter('keep the strongest edges', () => choose('The strongest'));
  await measureFilter("keep each node's strongest edges", () => choose('Strongest per node'));
  await measureFilter('lift the thinning', () => click('Reset'));
  await measureFilter('keep the largest component', () => click('Only the largest component'));
  await measureFilter('lift the thinning', () => click('Reset'));
  await measure(
    'open the timeline',
    () => click('Timeline'),
    () => find('.scrubber'),
  );
  for (const place of [20, 60, 100]) await measure('move the window of time', () => enter(find('.scrubber'), place));
  await measure('close the timeline', () => click('Timeline'));
  click('Filter');
  for (const query of ['e', 'em', 'emile', 'emile 99']) {
    await measure(
      'search keystroke',
      () => enter(find('[role=combobox]'), query),
      () => find('[role=option]'),
    );
  }
  await measure(
    'open the inspector',
    () => find('[role=option]').click(),
    () => find('.inspector'),
  );
  await measureFilter('show neighbours', () => click('Show neighbours'));
  await measureFilter('show five steps', () => choose('5 steps'));
  await measureFilter('show all again', () => click('Show all'));
  await measure('open the editor', () => click('Edit'));
  await measure('edit a label', () =>
    Object.assign(find('.editor input'), { value: 'Renamed' }).dispatchEvent(new Event('change')),
  );
  await measure('select two', () => viewer.graph.replaceState('node', 'selected', ['n1', 'n99000']));
  await measure(
    'find a path',
    () => click('Find path'),
    () => find('.path'),
  );
  const summary = () =>
    find('.path').textContent + viewer.graph.getNode('n99000').algorithmResults['builtin:shortest-path'];
  const bySteps = summary();
  await measure(
    'find a path by strength',
    () => choose('weight is a strength', '.path'),
    () => summary() !== bySteps,
  );
  await measure('clear the path', () => click('Clear the path'));
  await measure('open the menu', () => click('Actions'));
  await measure('merge two nodes', () => click('Merge'));
  await measure('undo the merge', () => click('Undo'));
  await measureFilter('hide a node', () => click('Hide'));
  await measure('open the menu', () => click('Tools'));
  await measure('open the minimap', () => click('Minimap'));
  return longest;
}

const page =
  '<body style="margin: 0; height: 100vh"><script type="module" src="/dist/index.js"></script><graph-viewer controls></graph-viewer>';
const server = await startServer({ routes: { '/page.html': `<!doctype html>${page}` } });
const browser = await launchChrome();
try {
  const tab = await browser.newPage();
  await tab.setViewport({ width: 1280, height: 800 });
  await tab.goto(`${server.url}/page.html`);
  await tab.evaluate(prepare);
  for (const [action, ms] of Object.entries(await tab.evaluate(act))) {
    report({
      measure: `100k nodes, longest task: ${action}`,
      ours: ms ? `${round(ms)} ms` : 'under 50 ms',
      target: `${LIMIT_MS} ms`,
      met: ms <= LIMIT_MS,
    });
  }
} finally {
  await browser.close();
  await server.close();
}
