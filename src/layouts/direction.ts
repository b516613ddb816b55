// The four ways in which a layout of levels can flow.

export const DIRECTIONS = ['TB', 'BT', 'LR', 'RL'] as const;
export type FlowDirection = (typeof DIRECTIONS)[number];

export const isSideways = (direction: FlowDirection): boolean => direction === 'LR' || direction === 'RL';

/** Turns positions that flow from top to bottom so that they flow in `direction`. */
export function orient<Points extends Float64Array | number[]>(positions: Points, direction: FlowDirection): Points {
  const sign = direction === 'BT' || direction === 'RL' ? -1 : 1;
  const along = isSideways(direction) ? 0 : 1;
  for (let at = 0; at < positions.length; at += 2) {
    const across = positions[at];
    positions[at + along] = sign * positions[at + 1];
    positions[at + 1 - along] = across;
  }
  return positions;
}
