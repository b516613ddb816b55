import '../dist/index.js';
import { keepWork, offerWork } from './unsaved-work.js';

const colorBy = (field) => ({
  layers: [{ name: `Colour by ${field}`, styles: { node: { color: { field, scale: 'categorical' } } } }],
});

const SAMPLES = {
  miserables: {
    title: 'Les Misérables',
    credit: 'Characters who share a chapter. Data: Donald Knuth, The Stanford GraphBase, through vega-datasets.',
    properties: { src: 'data/miserables.json', algorithms: 'louvain pagerank' },
  },
  flights: {
    title: 'US flight routes',
    credit:
      'The busier routes of 2008. Data: US Bureau of Transportation Statistics, FAA and Census Bureau, through vega-datasets.',
    properties: { src: 'data/flights.json', underlay: 'data/states.json', algorithms: 'louvain pagerank' },
  },
  flare: {
    title: 'Classes of Flare',
    credit: 'Imports between the classes of the Flare visualisation library. Data: vega-datasets.',
    properties: { src: 'data/flare.json', algorithms: 'pagerank', styleTemplate: colorBy('package') },
  },
  dependencies: {
    title: 'Our dependencies',
    credit: 'The packages that build and test graph-viewer, from its package-lock.json.',
    properties: { src: 'data/dependencies.json', algorithms: 'louvain degree' },
  },
  debian: {
    title: "Debian's libraries",
    credit:
      'The libraries of eleven programming languages, and which depends on which. Data: the package index of Debian 12.',
    properties: { src: 'data/debian-packages.net', algorithms: 'louvain pagerank' },
  },
  generated: {
    title: '100,000 nodes',
    credit: 'Generated in this page, with 300,000 edges and eight planted communities.',
    properties: {
      dataSource: 'random',
      dataSourceConfig: { nodes: 100_000, edges: 300_000, communities: 8 },
      styleTemplate: colorBy('community'),
    },
  },
  own: { title: 'Your own file', credit: '', properties: {} },
};

const [choice, credit] = ['#sample', '.credit'].map((selector) => document.querySelector(selector));

/** A new element, so that nothing that was done to one sample lingers on the next. */
function show(name, properties = SAMPLES[name].properties) {
  const former = document.querySelector('graph-viewer');
  const viewer = Object.assign(former.cloneNode(), properties);
  const describe = (shown) => ([choice.value, credit.textContent] = [shown, SAMPLES[shown].credit]);
  describe(name);
  // A file that the user opens in place of the sample must not carry the sample's credit.
  let counts;
  viewer.addEventListener('graph-load', () => (counts ??= [viewer.graph.nodeCount, viewer.graph.edgeCount].join()));
  viewer.addEventListener('graph-change', ({ detail }) => {
    if (detail.replaced && counts)
      describe(counts === [viewer.graph.nodeCount, viewer.graph.edgeCount].join() ? name : 'own');
  });
  former.replaceWith(viewer);
  keepWork(viewer, ({ message }) => (credit.textContent = `This browser could not keep your work: ${message}`));
}

const showSample = () => show(Object.hasOwn(SAMPLES, location.hash.slice(1)) ? location.hash.slice(1) : 'miserables');

choice.append(...Object.entries(SAMPLES).map(([name, { title }]) => new Option(title, name)));
choice.addEventListener('change', () => {
  history.replaceState(null, '', `#${choice.value}`);
  showSample();
});
addEventListener('hashchange', showSample);
showSample();
offerWork(document.querySelector('#unsaved'), (properties) => show('own', properties));
