// What a picture is painted with.
import type { EdgeLook, Emphasised, NodeLook, Outline, Rgba } from '../../styles/looks.js';
import type { Figure } from '../geometry/shapes.js';
import type { Images } from '../images.js';
import type { Candidates, Scene } from '../scene.js';
import type { Box } from '../viewport.js';

export interface Mark extends Figure {
  fill: Rgba;
  /** Clockwise, in radians. */
  angle?: number;
  opacity?: number;
  border?: Outline;
  halo?: Outline;
  pie?: readonly { share: number; color: Rgba }[];
  /** `cover` fills the figure and crops; `contain` shows the whole image. */
  image?: { element: HTMLImageElement; fit: 'cover' | 'contain' };
}

export interface Stroke {
  width: number;
  color: Rgba;
  /** The colour that it turns to by its end. */
  endColor?: Rgba;
  /** Lengths of dashes and gaps. */
  dash?: readonly number[];
  /** How far they have flowed towards its end. */
  dashShift?: number;
  /** The width of the soft edge, for shadows. */
  blur?: number;
}

/** What a picture is made of, in screen coordinates. One painter draws with WebGL, the other writes SVG. */
export interface Painter {
  stroke(line: readonly number[], stroke: Stroke): void;
  disc(x: number, y: number, radius: number, fill: Rgba, borderWidth: number, borderColor: Rgba): void;
  mark(mark: Mark): void;
  /** A short text centred on a point. */
  glyphs(text: string, x: number, y: number, fontSize: number, fontFamily: string, color: Rgba): void;
  /** What follows is drawn over what came before. Between calls, only primitives of one kind keep their order. */
  flush(): void;
}

/** Painting that can be put down at each `yield` and taken up in a later frame. */
export type Steps = Generator<void, void>;
/** The same, ending with the elements that it has left for a `Painter`. */
export type StepsLeaving = Generator<void, Candidates>;

/** A graph that is kept on the GPU, and draws all that is regular by itself. */
export interface Resident {
  /** False if the device is too small for the graph, which must then go through a `Painter`. */
  readonly holdsGraph: boolean;
  /** Brings it up to date. This comes before any painting. */
  catchUp(scene: Scene): Steps;
  /** About what it costs the GPU to draw everything, in quads. */
  workOf(scene: Scene): number;
  /** Draws those that are `near`, or without that all. A `stride` above 1 draws a sample. */
  paintEdges(
    scene: Scene,
    region: Box,
    near: Candidates | undefined,
    stride: number,
    leastOpacity: number,
  ): StepsLeaving;
  paintNodes(scene: Scene, near: Candidates | undefined, stride: number): StepsLeaving;
  /** What these two leave are entries of `styles`, not slots. */
  paintEmphasisedEdges(scene: Scene, styles: Emphasised<EdgeLook>, leastOpacity: number): StepsLeaving;
  paintEmphasisedNodes(scene: Scene, styles: Emphasised<NodeLook>): StepsLeaving;
  /** Fades all that has been painted, as a whole. */
  fade(opacity: number): void;
  destroy(): void;
}

export interface Painting {
  scene: Scene;
  painter: Painter;
  /** Undefined for SVG. */
  resident: Resident | undefined;
  images: Images;
  /** Whatever does not touch this may be left out. */
  region: Box;
}
