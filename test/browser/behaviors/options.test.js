import { expect } from 'chai';
import { Behavior } from '../../../dist/index.js';
import { createViewer } from '../support/viewer.js';
import {
  AT,
  click,
  doubleClick,
  drag,
  grouped,
  IN_WEST,
  inState,
  moveTo,
  part,
  record,
  sample,
  show,
  wheel,
} from './support.js';

describe('Behavior.list', () => {
  it('has every built-in behavior before any is used, and then those of the page', () => {
    const types = () => Behavior.list().map(({ type }) => type);
    expect(types()).to.include.members(['drag-canvas', 'drag-group', 'lasso-select', 'expand-node', 'shortcuts-call']);
    expect(
      Behavior.list()
        .find(({ type }) => type === 'lasso-select')
        .schema.parse({}).trigger,
    ).to.equal('shift');
    Behavior.register(class extends Behavior { static type = 'mine'; static defaults = { size: 2 }; }); // prettier-ignore
    expect(Behavior.list().at(-1)).to.eql({ type: 'mine', schema: undefined, defaults: { size: 2 }, priority: 0 });
  });
});

describe('create-edge', () => {
  it("gives a new edge G6's path type, and refuses a style that it cannot draw", async () => {
    const viewer = await show([{ type: 'create-edge', edgeConfig: { id: 'new', type: 'cubic' } }]);
    await click(AT.a);
    await click(AT.d);
    const pathOf = (id) => viewer.graph.styleManager.getEdgeStyle(id).path?.type;
    expect([pathOf('new'), pathOf('ab') === 'cubic']).to.eql(['cubic', false]);

    const behaviors = JSON.stringify([{ type: 'create-edge', edgeConfig: { style: { strok: 'red' } } }]);
    const error = await createViewer({ data: sample(), attributes: { behaviors } }).whenIdle().catch((error) => error); // prettier-ignore
    expect(error.message).to.include('Did you mean "stroke"?');
  });
});

describe('groups', () => {
  for (const includeCombos of [true, false]) {
    it(`are ${includeCombos ? 'taken' : 'left'} by a brush with includeCombos: ${includeCombos}`, async () => {
      const viewer = await show([{ type: 'brush-select', trigger: 'drag', includeCombos }], { data: grouped() });
      await drag({ x: 20, y: 20 }, { x: 340, y: 330 });
      expect(inState(viewer, 'selected')).to.have.members([...'abc', ...(includeCombos ? ['west'] : [])]);
    });
  }

  for (const relayout of [true, false]) {
    it(`${relayout ? 'lay out again' : 'stay put'} on collapsing with relayout: ${relayout}`, async () => {
      const viewer = await show([{ type: 'collapse-expand-combo', relayout }], { data: grouped() });
      await viewer.graph.setLayout('fixed');
      await viewer.whenIdle();
      const settled = record('layout-settle');
      await doubleClick(IN_WEST);
      await viewer.whenIdle();
      expect([inState(viewer, 'collapsed'), settled.length]).to.eql([['west'], relayout ? 1 : 0]);
    });
  }
});

describe('a guard that says no', () => {
  const CASES = [
    ['zoom-canvas', 'shouldUpdate', () => wheel(AT.a, { deltaY: -200 }), (viewer) => viewer.camera.zoom !== 1],
    ['tooltip', 'shouldBegin', () => moveTo(AT.b), (viewer) => part(viewer, 'tooltip') !== null],
    ['activate-relations', 'shouldUpdate', () => moveTo(AT.c), (viewer) => inState(viewer, 'active').length > 0],
    [
      'collapse-expand-combo',
      'shouldBegin',
      () => doubleClick(IN_WEST),
      (viewer) => inState(viewer, 'collapsed').length > 0,
    ],
  ];
  for (const [type, guard, act, hasActed] of CASES) {
    it(`stops ${type} at ${guard}`, async () => {
      for (const answer of [false, true]) {
        await moveTo({ x: 590, y: 390 });
        const viewer = await show([{ type, [guard]: () => answer }], { data: grouped() });
        await act();
        await viewer.whenIdle();
        expect(hasActed(viewer)).to.equal(answer);
        viewer.remove();
      }
    });
  }
});
