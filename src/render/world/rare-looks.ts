// The few elements whose looks the picture has to treat apart: those with a `z`, and edges that flow.
import type { ItemKind } from '../../model/types.js';
import type { Shown } from '../../model/view.js';
import type { Appearance, Styled } from '../../styles/looks.js';

export interface Stacked {
  kind: ItemKind;
  slot: number;
  z: number;
}

export interface RareLooks {
  /** In the order in which they are drawn. */
  stacked: Stacked[];
  flows: boolean;
}

/** It makes no pass over the elements unless some look passes. */
function slotsWearing<Look>(
  { look, looks }: Styled<Look>,
  shown: Uint8Array,
  passes: (look: Look) => boolean,
): number[] {
  const passing = looks.map(passes);
  const slots: number[] = [];
  const end = passing.includes(true) ? Math.min(shown.length, look.length) : 0;
  for (let slot = 0; slot < end; slot++) if (shown[slot] && passing[look[slot]]) slots.push(slot);
  return slots;
}

export function findRareLooks({ nodes, edges }: Appearance, shown: Shown): RareLooks {
  const stack = (kind: ItemKind, styled: Styled<{ z: number }>, isShown: Uint8Array): Stacked[] =>
    slotsWearing(styled, isShown, ({ z }) => z !== 0).map((slot) => ({
      kind,
      slot,
      z: styled.looks[styled.look[slot]].z,
    }));
  const bySize = stack('node', nodes, shown.nodes).sort((a, b) => nodes.size[a.slot] - nodes.size[b.slot]);
  return {
    stacked: [...stack('edge', edges, shown.edges), ...bySize].sort((a, b) => a.z - b.z),
    flows: slotsWearing(edges, shown.edges, ({ flow }) => flow !== 0).length > 0,
  };
}
