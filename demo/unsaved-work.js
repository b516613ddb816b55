// Keeps the user's work in this browser, and offers it back after a reload. Nothing leaves the page.

/** Saving reads the whole graph, so it waits for a pause in the work. */
const PAUSE_MS = 800;
const KEPT_PROPERTIES = ['figureTitle', 'figureCaption', 'underlay', 'underlayBounds'];

const outcomeOf = (request) =>
  new Promise((resolve, reject) =>
    Object.assign(request, { onsuccess: () => resolve(request.result), onerror: () => reject(request.error) }),
  );

async function withShelf(use) {
  const opening = indexedDB.open('graph-viewer-demo');
  opening.onupgradeneeded = () => opening.result.createObjectStore('work');
  const database = await outcomeOf(opening);
  return outcomeOf(use(database.transaction('work', 'readwrite').objectStore('work'))).finally(() => database.close());
}

/** Properties that make a new viewer show the same. */
async function propertiesOf(viewer) {
  const { graph, camera } = viewer;
  return {
    ...Object.fromEntries(KEPT_PROPERTIES.map((name) => [name, viewer[name]])),
    styleTemplate: graph.styleManager.template,
    explorerState: viewer.getExplorerState(),
    initialCamera: `${camera.x} ${camera.y} ${camera.zoom}`,
    data: new Blob([await graph.export('json')]),
  };
}

/** Saves whenever the user has changed something. A sample that was only looked at is not work. */
export function keepWork(viewer, onFailure) {
  let [isTouched, isChanged, timer] = [false, false];
  const save = async () => {
    if (!viewer.isConnected || viewer.graph.nodeCount === 0) return;
    const work = { time: Date.now(), properties: await propertiesOf(viewer) };
    await withShelf((shelf) => shelf.put(work, 'latest'));
  };
  const saveSoon = () => {
    clearTimeout(timer);
    if (isChanged) timer = setTimeout(() => save().catch(onFailure), PAUSE_MS);
  };
  const changed = () => {
    isChanged ||= isTouched;
    saveSoon();
  };
  for (const type of ['pointerdown', 'keydown', 'drop']) viewer.addEventListener(type, () => (isTouched = true));
  for (const type of ['history-change', 'style-change', 'graph-load']) viewer.addEventListener(type, changed);
  viewer.shadowRoot.addEventListener('change', changed);
  for (const type of ['camera-change', 'layout-settle', 'input']) viewer.addEventListener(type, saveSoon);
}

/** Shows `bar` if there is work from before. `restore` gets a viewer's properties. */
export async function offerWork(bar, restore) {
  // A private window may have no storage, and then has no work either.
  const work = await withShelf((shelf) => shelf.get('latest')).catch(() => undefined);
  if (!work) return;
  const [restoreButton, discardButton] = bar.querySelectorAll('button');
  bar.querySelector('time').textContent = new Date(work.time).toLocaleString([], {
    dateStyle: 'medium',
    timeStyle: 'short',
  });
  bar.hidden = false;
  restoreButton.onclick = () => {
    bar.hidden = true;
    restore(work.properties);
  };
  discardButton.onclick = () => {
    bar.hidden = true;
    withShelf((shelf) => shelf.delete('latest'));
  };
}
