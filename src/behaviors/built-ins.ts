// The list of built-in behaviors. A new one is a file and a line here.
import { ActivateRelations } from './activate-relations.js';
import { Behavior } from './behavior.js';
import { BrushSelect } from './brush-select.js';
import { ClickSelect } from './click-select.js';
import { CollapseExpandCombo, CollapseExpandGroup } from './collapse-expand-combo.js';
import { CollapseExpand } from './collapse-expand.js';
import { CreateEdge } from './create-edge.js';
import { DragCanvas } from './drag-canvas.js';
import { DragCombo, DragGroup } from './drag-combo.js';
import { DragNode } from './drag-node.js';
import { EdgeTooltip } from './edge-tooltip.js';
import { ExpandNode } from './expand-node.js';
import { LassoSelect } from './lasso-select.js';
import { ScrollCanvas } from './scroll-canvas.js';
import { ShortcutsCall } from './shortcuts-call.js';
import { Tooltip } from './tooltip.js';
import { ZoomCanvas } from './zoom-canvas.js';

export const BUILT_IN_BEHAVIORS = [
  ActivateRelations,
  BrushSelect,
  ClickSelect,
  CollapseExpand,
  CollapseExpandCombo,
  CollapseExpandGroup,
  CreateEdge,
  DragCanvas,
  DragCombo,
  DragGroup,
  DragNode,
  EdgeTooltip,
  ExpandNode,
  LassoSelect,
  ScrollCanvas,
  ShortcutsCall,
  Tooltip,
  ZoomCanvas,
];

export function registerBuiltInBehaviors(): void {
  for (const behavior of BUILT_IN_BEHAVIORS) Behavior.register(behavior);
}
