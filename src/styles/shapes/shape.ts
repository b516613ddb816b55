// The shapes of nodes by name: the built-in ones, and those that are registered.
import { GraphViewerError } from '../../support/errors.js';
import { Registry } from '../../support/registry.js';
import { NODE_SHAPES, type NodeShape } from '../looks.js';
import { ELLIPSE, SILHOUETTES, TEXT_SILHOUETTES, type Silhouette } from './silhouettes.js';
import { polygonsOfPath } from './svg-path.js';

/** What `Shape.register` takes: an object, or a class with these statics. */
export interface ShapeDefinition {
  /** The name that a style's `shape` takes. */
  type: string;
  /** SVG path data, in any units. It is filled by the even-odd rule. */
  path: string;
}

const BUILT_IN: readonly string[] = [...NODE_SHAPES, 'sphere', 'box'];
/** With a fitted form of each, they fill what the least device's largest texture has left. */
const MOST_PATHS = 80;
/** These are boxes with some corner radius when they hold a text. */
const BOXES = ['square', 'rounded-rectangle', 'stadium', 'subroutine', 'text'];

const registered = new Registry<Silhouette>('shape');
const byPath = new Map<string, Silhouette>();
const built = new Map<string, Silhouette | undefined>();
const fitted = new Map<Silhouette, Silhouette>();

function boundsOf(polygons: number[][], axis: number): { middle: number; half: number } {
  const values = polygons.flat().filter((_, index) => index % 2 === axis);
  const [least, most] = [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
  return { middle: (least + most) / 2, half: (most - least) / 2 };
}

/** Centred, and scaled to reach 1 both ways or, with `keepsProportions`, its longer way. */
function normalised({ polygons, facets }: Silhouette, keepsProportions: boolean): Silhouette {
  const axes = [boundsOf(polygons, 0), boundsOf(polygons, 1)];
  const longer = Math.max(axes[0].half, axes[1].half);
  const place = (line: number[]): number[] =>
    line.map((value, i) => (value - axes[i % 2].middle) / (keepsProportions ? longer : axes[i % 2].half));
  return { polygons: polygons.map(place), facets: facets?.map(place) };
}

function areaOf(corners: number[]): number {
  let sum = 0;
  for (let i = 0, j = corners.length - 2; i < corners.length; j = i, i += 2) {
    sum += corners[j] * corners[i + 1] - corners[i] * corners[j + 1];
  }
  return Math.abs(sum);
}

function trace(name: string, path: unknown): Silhouette {
  const refuse = (reason: string): never => {
    throw new GraphViewerError('invalid-plugin', `The path of the shape "${name}" is of no use: ${reason}`);
  };
  if (typeof path !== 'string') return refuse('give SVG path data, such as "M0 0H10L5 8Z".');
  const polygons = polygonsOfPath(path, (at) => refuse(`it cannot be read from character ${at + 1} on.`));
  polygons.sort((a, b) => areaOf(b) - areaOf(a));
  const hasExtent =
    polygons.length > 0 && [0, 1].every((axis) => Number.isFinite(Math.log(boundsOf(polygons, axis).half)));
  if (!hasExtent) refuse('it encloses nothing.');
  if (!byPath.has(path) && byPath.size === MOST_PATHS) refuse(`a page may have ${MOST_PATHS} different ones.`);
  if (!byPath.has(path)) byPath.set(path, normalised({ polygons }, true));
  return byPath.get(path)!;
}

/** Adds shapes of your own, which are drawn, picked and exported like the built-in ones. */
export abstract class Shape {
  /** Makes SVG path data available as a style's `shape`, in place of any that was registered under that name. */
  static register(type: string, path: string | Pick<ShapeDefinition, 'path'>): void;
  /** The same from an object, or from a class with a static `type` and `path`. */
  static register(shape: ShapeDefinition): void;
  static register(first: string | ShapeDefinition, second?: string | Pick<ShapeDefinition, 'path'>): void {
    const [type, source] = typeof first === 'string' ? [first, second] : [first?.type, first];
    if (BUILT_IN.includes(type)) {
      throw new GraphViewerError('invalid-plugin', `"${type}" is a built-in shape. Choose another name.`);
    }
    registered.register(type, trace(type, typeof source === 'string' ? source : source?.path));
  }

  /** The name of every shape, the built-in ones first. */
  static list(): string[] {
    return [...NODE_SHAPES, ...registered.names()];
  }
}

/** What it would take to register the same shapes in another page. */
export const registeredShapes = (): ShapeDefinition[] =>
  [...byPath].flatMap(([path, shape]) =>
    registered.names().flatMap((type) => (registered.find(type) === shape ? { type, path } : [])),
  );

/** Every name that a style may give, other spellings included. */
export const shapeNames = (): string[] => [...BUILT_IN, ...registered.names()];

/** Undefined for the shapes that are boxes with some corner radius, the circle among them. */
export function silhouetteOf(name: string): Silhouette | undefined {
  if (!BUILT_IN.includes(name)) return registered.find(name);
  if (!built.has(name)) built.set(name, SILHOUETTES[name as NodeShape]?.());
  return built.get(name);
}

export const isCircle = (name: string): boolean => name === 'circle' || name === 'double-circle';

/** The outline of a node that holds its text. It touches each side of the node's box. Undefined for a box or a circle. */
export function fittedSilhouette(name: string, aspect: number): Silhouette | undefined {
  if (isCircle(name) || name === 'ellipse') return name === 'ellipse' || aspect !== 1 ? ELLIPSE : undefined;
  const plain = BOXES.includes(name) ? undefined : silhouetteOf(name);
  if (plain && !fitted.has(plain)) {
    const own = BUILT_IN.includes(name) ? TEXT_SILHOUETTES[name as NodeShape]?.() : undefined;
    const { polygons, facets } = normalised(own ?? plain, false);
    // A hole or the edges of a solid would run through the text.
    const rules = name === 'cylinder' || name === 'note' ? facets : undefined;
    fitted.set(plain, { polygons: name === 'torus' ? polygons.slice(0, 1) : polygons, rules });
  }
  return plain && fitted.get(plain);
}
