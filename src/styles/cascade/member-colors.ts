// Gives each group that `groupBy` made the colour of its members.
import { builtInLayer, PRIORITIES } from '../layer.js';
import { topValue } from './collect.js';
import type { Rule, StyleContext } from './rules.js';

/** Just below the states' looks. It gives way by itself to a layer that has something to say about the group. */
const LAYER = builtInLayer('member-colors', 'Colour of its members', 'default', PRIORITIES.state - 1);

export class MemberColors {
  readonly rule: Rule;
  readonly #context: StyleContext;
  readonly #colorRules: readonly Rule[];
  /** By the group's slot. */
  #colors: Map<number, unknown>;

  /** `colorRules` set nothing but the nodes' colour. */
  constructor(colorRules: readonly Rule[], context: StyleContext) {
    const { store, kind } = context;
    this.#context = context;
    // States come and go, and a group should not flicker with those of its members.
    this.#colorRules = colorRules.filter(({ layer }) => layer.definition.state === undefined);
    this.#colors = this.#findColors();
    const particular = colorRules.filter(({ test, bindings }) => test ?? !bindings[0].isConstant);
    const read = (slot: number): unknown =>
      topValue(particular, slot) === undefined ? this.#colors.get(slot) : undefined;
    this.rule = {
      layer: LAYER,
      scope: { store, kind },
      test: (slot) => this.#colors.has(slot),
      bindings: [{ path: 'color', isColor: true, read }],
      update: () => true,
    };
  }

  /** Looks at the members again. Returns the groups whose colour has changed. */
  refresh(): number[] {
    const [before, after] = [this.#colors, (this.#colors = this.#findColors())];
    return [...before.keys(), ...after.keys()].filter((slot) => before.get(slot) !== after.get(slot));
  }

  /** The colour of at least half of a group's members. One that fewer have would misdescribe it. */
  #findColors(): Map<number, unknown> {
    const { nodes, grouping } = this.#context.store;
    const tallies = new Map(Array.from(grouping?.made ?? [], (id) => [nodes.slotOf(id), new Map<unknown, number>()]));
    for (let slot = 0; slot < nodes.length; slot++) {
      if (nodes.parents[slot] < 0 || nodes.childCounts[slot] > 0) continue;
      const color = topValue(this.#colorRules, slot);
      for (let group = nodes.parents[slot]; group >= 0; group = nodes.parents[group]) {
        const tally = tallies.get(group);
        tally?.set(color, (tally.get(color) ?? 0) + 1);
      }
    }
    const colors = new Map<number, unknown>();
    for (const [group, tally] of tallies) {
      const members = [...tally.values()].reduce((sum, count) => sum + count, 0);
      const common = [...tally].find(([, count]) => 2 * count >= members);
      if (common) colors.set(group, common[0]);
    }
    return colors;
  }
}
