// The package's main entry, which defines the element.
import './element/define.js';

export * from './core.js';
export {
  Behavior,
  type BehaviorClass,
  type BehaviorContext,
  type BehaviorEvents,
  type BehaviorInfo,
} from './behaviors/behavior.js';
export type { BehaviorEvent, InputDetail } from './behaviors/events.js';
export type { BehaviorConfig, Mode } from './behaviors/modes.js';
export { NodeMove } from './behaviors/shared/node-move.js';
export { showHint, Sketch, type SketchStyle } from './behaviors/shared/overlay.js';
export type { RenderNode, RenderNodeContext } from './element/cards/types.js';
export type { GraphViewerEventMap } from './element/events.js';
export { GraphViewerElement } from './element/graph-viewer.js';
export type { PageOptions } from './element/saved-page.js';
export type { Camera, FitOptions, Inset, MoveOptions } from './render/camera.js';
export type { LODConfig, Quality, RenderHints } from './render/detail.js';
export type { ImageOptions } from './render/export/image.js';
export type { Picked, PickOptions } from './render/picking.js';
export type { ActionTarget, MenuAction } from './ui/actions.js';
export type { Strings } from './ui/strings.js';
export type { Box, CameraState } from './render/viewport.js';
