// Bundles edges by kernel density estimation, after Hurter, Ersoy and Telea (2012): points along the edges climb the
// density of all the edges, seen ever more sharply. The climb here is a mean shift, which needs no step size.
import { FULL_WAVE, LONGEST_DETOUR, WAVES } from './waves.js';

const SEGMENTS = 32;
const POINTS = SEGMENTS + 1;
/** Cells along the graph's longer side, and a margin for detours. */
const CELLS = 400;
const MARGIN = 40;
const SIDE = CELLS + 2 * MARGIN;
/** The blur's radius in cells. The first sets how far apart corridors end up, the last how thin. */
const RADII = { first: 11, last: 1.5 };
const ROUNDS = 28;
/** Going past the mean gets there in fewer rounds. Above 2 it would swing. */
const OVERSHOOT = 1.6;

/** One pass of a running mean along every row, or every column. */
function blurOnce(from: Float32Array, to: Float32Array, radius: number, along: number, across: number): void {
  for (let line = 0; line < SIDE; line++) {
    const first = line * across;
    let sum = 0;
    for (let i = -radius; i < SIDE; i++) {
      if (i + radius < SIDE) sum += from[first + (i + radius) * along];
      if (i > radius) sum -= from[first + (i - radius - 1) * along];
      if (i >= 0) to[first + i * along] = sum / (2 * radius + 1);
    }
  }
}

/** Three running means are close to a Gaussian, whose variance is `radius * (radius + 1)`. */
function blur(density: Float32Array, scratch: Float32Array, radius: number): void {
  for (let pass = 0; pass < 3; pass++) {
    blurOnce(density, scratch, radius, 1, SIDE);
    blurOnce(scratch, density, radius, SIDE, 1);
  }
}

const inGrid = (value: number): number => Math.min(SIDE - 3, Math.max(1, value));

/** Adds each edge's length to the cells that it crosses. */
function measureDensity(points: Float32Array, density: Float32Array): void {
  density.fill(0);
  for (let first = 0; first < points.length; first += 2 * POINTS) {
    for (let at = first; at < first + 2 * SEGMENTS; at += 2) {
      const dx = points[at + 2] - points[at];
      const dy = points[at + 3] - points[at + 1];
      const length = Math.sqrt(dx * dx + dy * dy);
      const pieces = Math.ceil(length / 2);
      for (let piece = 0.5; piece < pieces; piece++) {
        const column = (inGrid(points[at] + (dx * piece) / pieces) + 0.5) | 0;
        density[((inGrid(points[at + 1] + (dy * piece) / pieces) + 0.5) | 0) * SIDE + column] += length / pieces;
      }
    }
  }
}

/** For each cell, the way to the mean of the density about it. */
function meanShifts(density: Float32Array, shifts: Float32Array, variance: number): void {
  for (let cell = SIDE; cell < SIDE * (SIDE - 1); cell++) {
    const scale = density[cell] > 1e-4 ? (OVERSHOOT * variance) / (2 * density[cell]) : 0;
    shifts[2 * cell] = scale * (density[cell + 1] - density[cell - 1]);
    shifts[2 * cell + 1] = scale * (density[cell + SIDE] - density[cell - SIDE]);
  }
}

/** Writes an edge's points, moved across the edge towards the mean, to `moved`. */
function climb(edge: Float32Array, shifts: Float32Array, moved: Float32Array): void {
  const [startX, startY] = [edge[0], edge[1]];
  const [chordX, chordY] = [edge[2 * SEGMENTS] - startX, edge[2 * SEGMENTS + 1] - startY];
  const chord = Math.sqrt(chordX * chordX + chordY * chordY);
  moved.set(edge);
  for (let i = 1; i < SEGMENTS; i++) {
    const x = inGrid(edge[2 * i]);
    const y = inGrid(edge[2 * i + 1]);
    const cell = 2 * ((y | 0) * SIDE + (x | 0));
    const right = x - (x | 0);
    const down = y - (y | 0);
    const normalX = edge[2 * i + 3] - edge[2 * i - 1];
    const normalY = edge[2 * i - 2] - edge[2 * i + 2];
    const below = cell + 2 * SIDE;
    const across =
      (1 - down) * (1 - right) * (shifts[cell] * normalX + shifts[cell + 1] * normalY) +
      (1 - down) * right * (shifts[cell + 2] * normalX + shifts[cell + 3] * normalY) +
      down * (1 - right) * (shifts[below] * normalX + shifts[below + 1] * normalY) +
      down * right * (shifts[below + 2] * normalX + shifts[below + 3] * normalY);
    const step = across / (normalX * normalX + normalY * normalY) || 0;
    const straightX = startX + (chordX * i) / SEGMENTS;
    const straightY = startY + (chordY * i) / SEGMENTS;
    const offX = edge[2 * i] + step * normalX - straightX;
    const offY = edge[2 * i + 1] + step * normalY - straightY;
    // The room for a detour closes towards the ends, or an edge would leave its node backwards.
    const room = chord * Math.min(LONGEST_DETOUR, (1.5 * Math.min(i, SEGMENTS - i)) / SEGMENTS);
    const kept = Math.min(1, room / Math.sqrt(offX * offX + offY * offY)) || 0;
    moved[2 * i] = straightX + kept * offX;
    moved[2 * i + 1] = straightY + kept * offY;
  }
}

/** Smooths `moved`, and writes it back to the edge with its points evenly spaced. */
function relax(moved: Float32Array, edge: Float32Array, lengths: Float32Array): void {
  for (let pass = 0; pass < 2; pass++) {
    const [from, to] = pass === 0 ? [moved, edge] : [edge, moved];
    for (let at = 2; at < 2 * SEGMENTS; at++) to[at] = (from[at - 2] + 2 * from[at] + from[at + 2]) / 4;
  }
  for (let i = 1; i < POINTS; i++) {
    lengths[i] =
      lengths[i - 1] + Math.sqrt((moved[2 * i] - moved[2 * i - 2]) ** 2 + (moved[2 * i + 1] - moved[2 * i - 1]) ** 2);
  }
  for (let i = 1, next = 1; i < SEGMENTS; i++) {
    const along = (lengths[SEGMENTS] * i) / SEGMENTS;
    while (next < SEGMENTS && lengths[next] < along) next++;
    const share = (along - lengths[next - 1]) / (lengths[next] - lengths[next - 1]) || 0;
    edge[2 * i] = moved[2 * next - 2] + share * (moved[2 * next] - moved[2 * next - 2]);
    edge[2 * i + 1] = moved[2 * next - 1] + share * (moved[2 * next + 1] - moved[2 * next - 1]);
  }
}

/** Points along each straight edge, in cells of the grid. */
function straightPoints(ends: Float64Array): Float32Array {
  const [least, most] = [[Infinity, Infinity], [-Infinity, -Infinity]]; // prettier-ignore
  for (let i = 0; i < ends.length; i++) {
    least[i & 1] = Math.min(least[i & 1], ends[i]);
    most[i & 1] = Math.max(most[i & 1], ends[i]);
  }
  const scale = CELLS / (Math.max(most[0] - least[0], most[1] - least[1]) || 1);
  const points = new Float32Array((ends.length / 2) * POINTS);
  for (let edge = 0, at = 0; edge < ends.length; edge += 4) {
    for (let i = 0; i < 2 * POINTS; i++) {
      const from = ends[edge + (i & 1)];
      points[at++] = MARGIN + scale * (from - least[i & 1] + ((ends[edge + 2 + (i & 1)] - from) * (i >> 1)) / SEGMENTS);
    }
  }
  return points;
}

/** The discrete sine transform of each edge's way from its straight line. */
function toWaves(points: Float32Array): Int16Array {
  const sines = Float32Array.from({ length: WAVES * POINTS }, (_, at) =>
    Math.sin((Math.PI * (Math.floor(at / POINTS) + 1) * (at % POINTS)) / SEGMENTS),
  );
  const waves = new Int16Array((points.length / POINTS) * WAVES);
  for (let first = 0, to = 0; first < points.length; first += 2 * POINTS) {
    const [startX, startY] = [points[first], points[first + 1]];
    const [chordX, chordY] = [points[first + 2 * SEGMENTS] - startX, points[first + 2 * SEGMENTS + 1] - startY];
    const scale = (2 * FULL_WAVE) / (SEGMENTS * (chordX * chordX + chordY * chordY));
    for (let wave = 0; wave < WAVES; wave++) {
      let x = 0;
      let y = 0;
      for (let i = 1; i < SEGMENTS; i++) {
        x += sines[wave * POINTS + i] * (points[first + 2 * i] - startX - (chordX * i) / SEGMENTS);
        y += sines[wave * POINTS + i] * (points[first + 2 * i + 1] - startY - (chordY * i) / SEGMENTS);
      }
      waves[to++] = Math.round(scale * (x * chordX + y * chordY));
      waves[to++] = Math.round(scale * (x * chordY - y * chordX));
    }
  }
  return waves;
}

/** `ends` holds x and y of each edge's source and target. The result holds two amplitudes for each of its waves. */
export function bundleEdges(ends: Float64Array): Int16Array {
  const points = straightPoints(ends);
  const [density, scratch, shifts] = [1, 1, 2].map((values) => new Float32Array(values * SIDE * SIDE));
  const [moved, lengths] = [new Float32Array(2 * POINTS), new Float32Array(POINTS)];
  for (let round = 0; round < ROUNDS; round++) {
    const radius = Math.round(RADII.first * (RADII.last / RADII.first) ** (round / (ROUNDS - 1)));
    measureDensity(points, density);
    blur(density, scratch, radius);
    meanShifts(density, shifts, radius * (radius + 1));
    for (let first = 0; first < points.length; first += 2 * POINTS) {
      const edge = points.subarray(first, first + 2 * POINTS);
      climb(edge, shifts, moved);
      relax(moved, edge, lengths);
    }
  }
  return toWaves(points);
}
