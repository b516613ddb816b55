// Packs separately laid out pieces into one frame, by the skyline method of strip packing.
import { boxAround, scatter, type Box } from './geometry.js';
import { ASPECT, SPACING } from './units.js';

/** A part of the graph that has been laid out by itself. */
export interface Piece {
  nodes: ArrayLike<number>;
  positions: Float64Array;
  radii: ArrayLike<number>;
  /** Where the nodes are boxes: half of each one's width and height. */
  halfSizes?: Float64Array;
  /** How far the outlines of its groups may reach beyond its nodes. */
  outlines?: number;
  /** It holds a pinned node, and so cannot be moved. */
  anchored?: boolean;
}

interface Tile extends Box {
  pieces: Piece[];
}

/** Widths to try, as multiples of the width of a frame that the tiles would fill without waste. */
const TRIED_WIDTHS = [0.8, 0.9, 1, 1.07, 1.15, 1.25, 1.4, 1.6];

/** Single nodes in rows, as one piece about `height` tall. */
function blockOf(singles: Piece[], height: number): Piece {
  const radii = singles.map((single) => single.radii[0]);
  const pitch = radii.reduce((most, radius) => Math.max(most, 2 * radius), SPACING);
  const squareRows = Math.sqrt(singles.length / ASPECT);
  const rows = Math.max(1, Math.round(Math.min(Math.max(squareRows, height / pitch - 1), 1.6 * squareRows)));
  const columns = Math.ceil(singles.length / rows);
  const positions = new Float64Array(2 * singles.length);
  singles.forEach((_, index) =>
    positions.set([pitch * (index % columns), pitch * Math.floor(index / columns)], 2 * index),
  );
  return { nodes: singles.map((single) => single.nodes[0]), positions, radii };
}

/** Drops each tile in turn as high as it goes in a strip of that width. Returns the corners and the size used. */
function fillStrip(tiles: Tile[], width: number): { corners: number[]; width: number; height: number } {
  // The lower outline of what is placed: each ledge runs from its x to that of the next.
  const ledges = [{ x: 0, y: 0 }];
  const filled = { corners: [] as number[], width: 0, height: 0 };
  for (const tile of tiles) {
    let [first, last, top] = [0, 0, Infinity];
    for (let from = 0; from < ledges.length && (from === 0 || ledges[from].x + tile.width <= width); from++) {
      let [to, y] = [from, ledges[from].y];
      while (y < top && ledges[to + 1]?.x < ledges[from].x + tile.width - 1e-6) y = Math.max(y, ledges[++to].y);
      if (y < top - 1e-6) [first, last, top] = [from, to, y];
    }
    const left = ledges[first].x;
    const rest = ledges[last + 1]?.x <= left + tile.width + 1e-6 ? [] : [{ x: left + tile.width, y: ledges[last].y }];
    const joinsFormer = Math.abs(ledges[first - 1]?.y - top - tile.height) < 1e-6;
    ledges.splice(first, last - first + 1, ...(joinsFormer ? [] : [{ x: left, y: top + tile.height }]), ...rest);
    filled.corners.push(left, top);
    filled.width = Math.max(filled.width, left + tile.width);
    filled.height = Math.max(filled.height, top + tile.height);
  }
  return filled;
}

function tileOf(pieces: Piece[]): Tile {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const piece of pieces) {
    const box = boxAround(piece.positions, piece.radii, piece.halfSizes);
    [left, right] = [Math.min(left, box.left), Math.max(right, box.left + box.width)];
    [top, bottom] = [Math.min(top, box.top), Math.max(bottom, box.top + box.height)];
  }
  // Sizes are rounded up so that like pieces line up in rows.
  const padded = (size: number): number => SPACING * Math.ceil((size + Math.sqrt(size)) / SPACING + 0.4);
  const [width, height] = [padded(right - left), padded(bottom - top)];
  return { pieces, left: (left + right - width) / 2, top: (top + bottom - height) / 2, width, height };
}

/** Puts pieces side by side, the largest first and single nodes in a block, centred on the origin unless anchored. */
export function pack(pieces: Piece[], nodeCount: number): Float64Array {
  const anchored = pieces.filter((piece) => piece.anchored);
  const isSingle = (piece: Piece): boolean => piece.nodes.length === 1 && piece.radii[0] <= SPACING;
  const loose = pieces.filter((piece) => !piece.anchored);
  const tiles = loose.filter((piece) => !isSingle(piece)).map((piece) => tileOf([piece]));
  tiles.sort((a, b) => b.height - a.height || b.width - a.width);
  const largest = tiles.reduce(
    (best, tile, at) => (tile.width * tile.height > tiles[best].width * tiles[best].height ? at : best),
    0,
  );
  tiles.unshift(...tiles.splice(largest, 1));
  if (anchored.length > 0) tiles.unshift(tileOf(anchored));
  const singles = loose.filter(isSingle);
  if (singles.length > 0) tiles.push(tileOf([blockOf(singles, tiles[0]?.height ?? 0)]));

  const ideal = Math.sqrt(ASPECT * tiles.reduce((area, tile) => area + tile.width * tile.height, 0));
  const frameOf = ({ width, height }: { width: number; height: number }): number =>
    Math.max(width, ASPECT * height) + (width + height) / 100;
  const best = (tiles.length > 2000 ? [1.05] : TRIED_WIDTHS)
    .map((factor) => fillStrip(tiles, Math.max(tiles[0]?.width, factor * ideal)))
    .reduce((a, b) => (frameOf(b) < frameOf(a) ? b : a));

  const [x, y] = anchored.length > 0 ? [tiles[0].left, tiles[0].top] : [-best.width / 2, -best.height / 2];
  const positions = new Float64Array(2 * nodeCount);
  tiles.forEach((tile, index) => {
    const [dx, dy] = [x - tile.left + best.corners[2 * index], y - tile.top + best.corners[2 * index + 1]];
    for (const piece of tile.pieces) scatter(positions, piece.nodes, piece.positions, dx, dy);
  });
  return positions;
}
