// What `renderNode` is given, and what it gives back.
import type { TemplateResult } from 'lit';
import type { GraphNode } from '../../model/types.js';

/** The second argument of `renderNode`. */
export interface RenderNodeContext {
  /** The node's states, such as `selected`. A function that reads this is called again when they change. */
  readonly states: readonly string[];
  /** The same for as long as the node's element stays in the page. It aborts when that leaves. */
  readonly signal: AbortSignal;
}

/** Gives what stands in a node's place. A string is text, never markup. Nothing leaves the node as its style has it. */
export type RenderNode = (
  node: GraphNode,
  context: RenderNodeContext,
) => Node | TemplateResult | string | number | false | null | undefined;
