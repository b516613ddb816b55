// What the layered layout's steps work on: one connected part of a graph, turned so that it flows downwards.
import type { RankRule } from '../../model/presentation.js';
import type { NodeSize } from '../levels.js';
import type { Size } from '../problem.js';

export interface SketchNode extends NodeSize {
  /** Its innermost group, or -1. */
  group: number;
}

export interface SketchEdge {
  source: number;
  target: number;
  /** The group that the edge really leaves or enters, or -1. A member then stands in as its end. */
  sourceGroup: number;
  targetGroup: number;
  /** Where it is tied to a box, as a share of the box's width from the middle. */
  sourcePort?: number;
  targetPort?: number;
  /** How much it matters that the edge is short and straight. */
  weight: number;
  /** The fewest layers that it goes down, or -1 if it has no say in the layers. */
  leastSpan: number;
  label: Size | undefined;
}

/** A group comes after the one around it. The sides give the room between its members and its outline. */
export interface SketchGroup {
  parent: number;
  left: number;
  right: number;
  top: number;
  bottom: number;
}

export interface Sketch {
  nodes: SketchNode[];
  edges: SketchEdge[];
  groups: SketchGroup[];
  rules: RankRule<number>[];
}

export const LOOP_REACH = 28;

/** What a loop takes on its node's right. */
export const loopRoom = ({ label }: SketchEdge): number => LOOP_REACH + (label ? label.width + 4 : 0);

/** For each group, the nodes in it at any depth. */
export function membersOf({ nodes, groups }: Sketch): number[][] {
  const members = groups.map((): number[] => []);
  nodes.forEach(({ group }, node) => {
    for (let around = group; around >= 0; around = groups[around].parent) members[around].push(node);
  });
  return members;
}
