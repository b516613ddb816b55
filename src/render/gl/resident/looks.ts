// Which looks the resident programs can draw, and the tables from which they read them.
import type { ArrowLook, EdgeLook, NodeLook } from '../../../styles/looks.js';
import { fade } from '../../color.js';
import { arrowFor, hasTail, isBare } from '../../geometry/arrows.js';
import { isStraight } from '../../geometry/curves.js';
import { DEFAULT_CURVATURE } from '../../geometry/edge-path.js';
import { isRound, proportionsOf } from '../../geometry/shapes.js';
import { isDecorated } from '../../paint/nodes.js';
import { DASHES_IN_WIDTHS } from '../../paint/patterns.js';
import { bitsOf, DataTexture } from '../data-texture.js';
import type { ShapeAtlas } from '../shape-atlas.js';
import * as code from './encoding.js';

export function kindOfNodeLook(look: NodeLook): number {
  return isDecorated(look) || look.z !== 0 ? code.STREAMED : isRound(look) && !look.halo ? code.DISC : code.SHAPE;
}

/** The leanest kind that can draw the look, on a lone edge between round nodes. */
export function kindOfEdgeLook(look: EdgeLook): number {
  const { type, dash, path, shadow, controlPoints, sourceAnchor, targetAnchor, arrowHead, arrowTail } = look;
  const hasOwnEnds =
    [arrowHead, arrowTail].some((arrow) => Boolean(arrow.path) || arrow.offset !== 0) || look.linkCenter;
  const hasOwnWay = controlPoints?.length || (sourceAnchor ?? targetAnchor ?? look.curveOffset) !== undefined;
  const hasOwnPattern = dash ? dash.length > 4 : type !== 'solid' && type !== 'dot' && !(type in DASHES_IN_WIDTHS);
  if (path === 'polyline' || shadow || hasOwnEnds || hasOwnWay || hasOwnPattern || look.z !== 0) return code.STREAMED;
  if (!isStraight(look)) return path === 'bundled' ? code.BUNDLED : code.CURVE;
  const hasPlainHead = isBare(arrowHead) || arrowHead.type === 'none';
  return type === 'solid' && !dash && hasPlainHead && !hasTail(look) ? code.LINE : code.RICH_LINE;
}

/** How far a look's curve strays from its chord, as a share of its length, for choosing how many segments it needs. */
export function bendOf({ path, curvature = DEFAULT_CURVATURE }: EdgeLook): number {
  const bend = Math.abs(curvature);
  const bends: Partial<Record<EdgeLook['path'], number>> = {
    quadratic: bend,
    arc: 1.5 * bend,
    cubic: 4.5 * bend,
    'cubic-vertical': 0.75,
    'cubic-horizontal': 0.75,
  };
  return bends[path] ?? 0;
}

export function nodeLookWords(look: NodeLook, atlas: ShapeAtlas): number[] {
  const { border, halo, opacity } = look;
  const { width, height, corner = code.GROWS, shape } = proportionsOf(look);
  return [
    ...[bitsOf(opacity), border?.color ?? 0, bitsOf(border?.width ?? 0), Number(look.isCard)],
    ...[width, height, look.isFitted ? code.FITTED : corner, shape ? atlas.cellOf(shape) : -1].map(bitsOf),
    ...[halo?.color ?? 0, bitsOf(halo?.width ?? 0), 0, 0],
  ];
}

function arrowWords(look: ArrowLook, isHead: boolean, opacity: number, atlas: ShapeAtlas): number[] {
  const arrow = arrowFor(look, isHead);
  if (!arrow) return [bitsOf(-1), 0, 0, 0, 0, 0, 0, 0];
  const { shape, lineInset, radius, centre } = arrow;
  return [
    ...[atlas.cellOf(shape), look.size, Number(look.type === 'auto'), lineInset, radius, centre].map(bitsOf),
    fade(look.color ?? 0, opacity),
    Number(look.color !== undefined),
  ];
}

export function edgeLookWords(look: EdgeLook, atlas: ShapeAtlas): number[] {
  const { type, dash, path, curvature, opacity = 1 } = look;
  if (path === 'polyline' || kindOfEdgeLook(look) === code.STREAMED) return [];
  const inWidths = DASHES_IN_WIDTHS[type];
  const dashes = code.DASHES[dash ? 'pixels' : inWidths ? 'widths' : type === 'dot' ? 'dots' : 'none'];
  const [first = 0, firstGap = 0, second = 0, secondGap = 0] = dash ?? inWidths ?? [];
  return [
    ...[code.PATHS[path], curvature ?? DEFAULT_CURVATURE, Number(curvature !== undefined), dashes].map(bitsOf),
    ...[first, firstGap, second, secondGap].map(bitsOf),
    ...arrowWords(look.arrowHead, true, opacity, atlas),
    ...arrowWords(look.arrowTail, false, opacity, atlas),
    bitsOf(look.flow),
  ];
}

/** A list of looks as a texture. A look is written when a program first needs the table, since shapes are slow to trace. */
export class LookTable<Look> {
  readonly #texture = new DataTexture(4);
  readonly #texels: number;
  readonly #wordsOf: (look: Look) => number[];
  #looks: readonly Look[] = [];
  #written = 0;

  constructor(texels: number, wordsOf: (look: Look) => number[]) {
    this.#texels = texels;
    this.#wordsOf = wordsOf;
  }

  /** A list of looks only ever grows, until another takes its place. */
  textureOf(looks: readonly Look[]): DataTexture {
    if (looks !== this.#looks) [this.#looks, this.#written] = [looks, 0];
    this.#texture.reserve(this.#texels * looks.length);
    for (; this.#written < looks.length; this.#written++) {
      const first = 4 * this.#texels * this.#written;
      this.#wordsOf(looks[this.#written]).forEach((word, index) => this.#texture.set(first + index, word));
    }
    return this.#texture;
  }

  destroy(): void {
    this.#texture.destroy();
  }
}
