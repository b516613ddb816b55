import { expect } from 'chai';
import { keyboard, mouse } from '../browser/support/page.js';
import { screenPoint } from '../browser/support/viewer.js';

export { download, drive, explore, TOWN, transferOf, until } from '../browser/ui/support.js';

export async function clickNode(ui, id, { button = 'left', adds = false } = {}) {
  const { x, y } = screenPoint(ui.viewer, id);
  if (adds) await keyboard.down('Shift');
  await mouse.click(x, y, { button });
  if (adds) await keyboard.up('Shift');
  await ui.settle();
}

export async function selectNodes(ui, first, ...others) {
  await clickNode(ui, first);
  for (const id of others) await clickNode(ui, id, { adds: true });
}

/** Chooses an entry of the menu that a right click on a node opens. */
export async function fromMenu(ui, id, entry) {
  await clickNode(ui, id, { button: 'right' });
  await ui.click(entry, '.menu');
}

/** Moves a slider by its keys. */
export async function slide(ui, name, ...keys) {
  ui.control(name, '.panel').focus();
  await ui.press(...keys);
}

export const placesOf = ({ graph }) => graph.getNodes().map(({ x, y }) => [x, y]);

export async function expectAccessible(ui) {
  await import('axe-core/axe.min.js');
  const { violations } = await window.axe.run(ui.viewer, { resultTypes: ['violations'] });
  expect(violations.map(({ nodes: [{ html, failureSummary }] }) => `${html} ${failureSummary}`).join('\n')).to.equal(
    '',
  );
  for (const card of ui.all('.card')) {
    const { left, right, top, bottom } = card.getBoundingClientRect();
    expect(
      Math.min(left, top, ui.viewer.clientWidth - right, ui.viewer.clientHeight - bottom),
      card.className,
    ).to.be.at.least(0);
  }
}
