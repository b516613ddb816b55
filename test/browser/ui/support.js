import { emulateMedia, keyboard, mouse, nextFrame } from '../support/page.js';
import { showViewer } from '../support/viewer.js';

// Flights are instant, so that a test need not wait for the camera.
before(() => emulateMedia({ 'prefers-reduced-motion': 'reduce' }));
after(() => emulateMedia());

/** Two triangles joined by one edge, and so two communities of three. */
export const TOWN = {
  nodes: [
    { id: 'a', label: 'Zoë', x: 0, y: 0, age: 31, role: 'baker', joined: '2020-01-05', active: true, tags: ['x', 'y'] },
    {
      id: 'b',
      label: 'Ångström',
      x: 20,
      y: 90,
      age: 45,
      role: 'baker',
      joined: '2021-06-30T18:00',
      active: false,
      tags: ['y'],
    },
    { id: 'c', label: 'Cy', x: 100, y: 40, age: 27, role: 'smith', joined: '2022-03-01', active: true },
    { id: 'd', label: 'Di', x: 200, y: 50, age: 60, role: "miller's son", joined: '2023-11-20', active: true },
    { id: 'e', label: 'Ed', x: 300, y: 0, age: 9, role: 'smith', active: false, tags: ['x'] },
    { id: 'f', label: 'Flo', x: 290, y: 100, role: 'baker' },
  ],
  edges: ['ab', 'bc', 'ca', 'cd', 'de', 'ef', 'fd'].map((id) => ({
    id,
    source: id[0],
    target: id[1],
    weight: id === 'cd' ? 1 : 2,
  })),
  nodePropertiesMetadata: { age: { description: 'Years at the last census' } },
};

/** A viewer, with ways to use its interface by real input. */
export function drive(viewer) {
  const all = (selector) =>
    [...(viewer.shadowRoot?.querySelectorAll(selector) ?? [])].filter((each) => each.checkVisibility());
  const textOf = (element) => element.innerText.replace(/\s+/g, ' ').trim();
  const nameOf = (element) => element.ariaLabel ?? textOf(element.labels?.[0]?.querySelector('span, b') ?? element);
  const ui = {
    viewer,
    graph: viewer.graph,
    all,
    one: (selector) => all(selector)[0],
    texts: (selector) => all(selector).map(textOf),
    text: (selector) => ui.texts(selector).join(' '),
    visible: (kind = 'node') => viewer.graph.getIds(kind, { visibleOnly: true }).join(' '),
    selected: (kind = 'node') =>
      viewer.graph
        .findAllByState(kind, 'selected')
        .map(({ id }) => id)
        .join(' '),
    focused: () => (viewer.shadowRoot.activeElement ? nameOf(viewer.shadowRoot.activeElement) : ''),
    settle: () => nextFrame().then(() => viewer.whenIdle().catch(() => undefined)),
    /** The control with this accessible name. */
    control(name, within = '.chrome') {
      const controls = all(`:is(${within}) :is(button, input, select, textarea, summary, th, td)`);
      const found = controls.find((each) => nameOf(each) === name);
      if (!found) throw new Error(`No control "${name}" among: ${controls.map(nameOf).join(', ')}`);
      return found;
    },
    async click(target, within) {
      const element = typeof target === 'string' ? ui.control(target, within) : target;
      if (!element.closest('.table'))
        element.scrollIntoView({ block: element.closest('.body') ? 'center' : 'nearest' });
      const { x, y, width, height } = element.getBoundingClientRect();
      await mouse.click(x + width / 2, y + height / 2);
      await ui.settle();
    },
    async press(...keys) {
      for (const key of keys) await keyboard.press(key);
      await ui.settle();
    },
    async fill(name, text, ...keys) {
      const input = ui.control(name, '.panel, .search');
      input.focus();
      input.select();
      await keyboard.type(text);
      await ui.press(...keys);
    },
    /** Tabs, forwards or backwards, until the focus is on this control. */
    async tabTo(name, { backwards = false } = {}) {
      const passed = [];
      if (backwards) await keyboard.down('Shift');
      while (ui.focused() !== name && passed.push(ui.focused()) < 50) await keyboard.press('Tab');
      if (backwards) await keyboard.up('Shift');
      if (ui.focused() !== name) throw new Error(`Tab never reached "${name}", only: ${passed.join(', ')}`);
    },
    /** A native popup is beyond the page's input. */
    async choose(name, label) {
      const select = ui.control(name, '.panel, .notice');
      select.value = [...select.options].find(({ text }) => text === label).value;
      select.dispatchEvent(new Event('change', { bubbles: true }));
      await ui.settle();
    },
    async drop(files, target = viewer) {
      const init = { dataTransfer: transferOf(files), bubbles: true, cancelable: true, composed: true };
      for (const type of ['dragover', 'drop']) target.dispatchEvent(new DragEvent(type, init));
      await ui.settle();
    },
  };
  return ui;
}

export function transferOf(files) {
  const transfer = new DataTransfer();
  for (const [name, text] of Object.entries(files)) transfer.items.add(new File([text], name));
  return transfer;
}

export async function explore({ attributes, ...options } = {}) {
  return drive(
    await showViewer({ data: TOWN, width: 1000, height: 700, ...options, attributes: { controls: '', ...attributes } }),
  );
}

/** The file that `action` makes the page save. */
export async function download(action) {
  const { click } = HTMLAnchorElement.prototype;
  let saved;
  HTMLAnchorElement.prototype.click = function () {
    saved = fetch(this.href).then(async (response) => ({ name: this.download, blob: await response.blob() }));
  };
  try {
    await action();
    await until(() => saved);
    return await saved;
  } finally {
    HTMLAnchorElement.prototype.click = click;
  }
}

export async function until(holds) {
  for (const start = performance.now(); !holds(); await nextFrame()) {
    if (performance.now() - start > 15_000) throw new Error(`Never came true: ${holds}`);
  }
}
