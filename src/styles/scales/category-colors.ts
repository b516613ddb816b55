// Gives categories the default colours: the large ones bold and unlike their neighbours', the tail of small ones quiet.
import type { CommunityLink } from '../../model/communities.js';
import { formatColor, mix, parseColor, type Colors } from '../colors.js';
import type { Category } from './categories.js';
import { boldColors, categoryColor, paletteNamed, QUIET_GREY } from './palettes.js';

/** A category is small if it is under both this share of all members, and this share of a typical member's category. */
const SMALL = { ofAll: 0.015, ofTypical: 1 / 8 };
/** One or two small categories clutter nothing. */
const SHORTEST_TAIL = 3;
/** How far a quiet colour goes towards grey. What is left still tells two small neighbours apart. */
const QUIETNESS = 0.82;

/** Colours this far apart in OKLab differ at a glance even as specks, as blue does from green. */
const CLEARLY_APART = 0.19;
/** Once colours must repeat, each earlier use counts against one as much as being this much nearer a neighbour's. */
const COST_OF_REPEAT = 0.05;

/** The rank at which the tail of small categories starts, which is `leastBold` or later. `ranked` is by falling size. */
export function startOfTail(ranked: readonly Category[], leastBold: number): number {
  const total = ranked.reduce((sum, { count }) => sum + count, 0);
  let passed = 0;
  const typical = ranked.find(({ count }) => (passed += count) >= total / 2)?.count ?? 0;
  const small = Math.min(SMALL.ofAll * total, SMALL.ofTypical * typical);
  const start = ranked.findIndex(({ count }, rank) => rank >= leastBold && count < small);
  return start >= 0 && ranked.length - start >= SHORTEST_TAIL ? start : ranked.length;
}

/** Björn Ottosson's OKLab, in which equal distances look about equally different. */
function toOklab(color: string): number[] {
  const times = (matrix: number[][], [a, b, c]: number[]): number[] => matrix.map(([p, q, r]) => p * a + q * b + r * c);
  const linear = [24, 16, 8].map((shift) => ((((parseColor(color) ?? 0) >>> shift) & 255) / 255) ** 2.2);
  // prettier-ignore
  const [toCones, toLab] = [
    [[0.4122, 0.5363, 0.0514], [0.2119, 0.6807, 0.1074], [0.0883, 0.2817, 0.63]],
    [[0.2105, 0.7936, -0.0041], [1.978, -2.4286, 0.4506], [0.0259, 0.7828, -0.8087]],
  ];
  return times(toLab, times(toCones, linear).map(Math.cbrt));
}

/** For each category, the larger ones that it touches, with 1 for the strongest tie of either and less for the rest. */
function closenessToLarger(bold: readonly Category[], links: readonly CommunityLink[]): Map<number, number>[] {
  const ranks = new Map(bold.map(({ value, rank }) => [value, rank]));
  const ties = bold.map(() => new Map<number, number>());
  const strongest = bold.map(() => 0);
  for (const { source, target, count } of links) {
    const [larger, smaller] = [ranks.get(source) ?? -1, ranks.get(target) ?? -1].sort((a, b) => a - b);
    if (larger < 0 || larger === smaller) continue;
    const edges = (ties[smaller].get(larger) ?? 0) + count;
    ties[smaller].set(larger, edges);
    for (const rank of [larger, smaller]) strongest[rank] = Math.max(strongest[rank], edges);
  }
  ties.forEach((tie, rank) => {
    for (const [other, edges] of tie) tie.set(other, Math.sqrt(edges / Math.min(strongest[rank], strongest[other])));
  });
  return ties;
}

/**
 * Largest first, each takes the first free colour that is clearly apart from its neighbours', or else the most apart.
 * Edges stand for nearness, since a layout draws linked communities together, and colours must not change as it moves.
 */
function colorLikeMap(
  bold: readonly Category[],
  links: readonly CommunityLink[],
  palette: readonly string[],
): string[] {
  const points = palette.map(toOklab);
  const distances = points.map(([l, a, b]) => points.map((to) => Math.hypot(l - to[0], a - to[1], b - to[2])));
  const costOfUse = bold.length > palette.length ? COST_OF_REPEAT : 1;
  const uses = palette.map(() => 0);
  const chosen: number[] = [];
  for (const neighbors of closenessToLarger(bold, links)) {
    const merits = distances.map((distanceTo, color) => {
      let apart = CLEARLY_APART;
      // A weak tie asks for less distance.
      for (const [other, closeness] of neighbors) apart = Math.min(apart, distanceTo[chosen[other]] / closeness);
      return apart - costOfUse * uses[color];
    });
    const best = merits.indexOf(Math.max(...merits));
    uses[best]++;
    chosen.push(best);
  }
  return chosen.map((color) => palette[color]);
}

/** A colour for each of `ranked`, quiet from the rank `tail` on. Without `links`, they follow the palette's order. */
export function defaultCategoryColors(
  ranked: readonly Category[],
  tail: number,
  links: readonly CommunityLink[] | undefined,
  { dark, colors }: { dark: boolean; colors: Colors },
): string[] {
  // Where the colours that colour-blind readers can tell apart are enough, no other is used.
  const safe = paletteNamed('categorical', dark);
  const palette = tail > safe.length ? boldColors(dark) : safe;
  const bold = links && colorLikeMap(ranked.slice(0, tail), links, palette);
  const grey = QUIET_GREY[dark ? 'dark' : 'light'];
  const quiet = palette.map((color) => formatColor(mix(parseColor(color) ?? grey, grey, QUIETNESS)));
  return ranked.map((_, rank) =>
    rank < tail ? (bold?.[rank] ?? categoryColor(palette, rank, colors)) : quiet[rank % quiet.length],
  );
}
