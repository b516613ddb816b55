// Names the large communities of a zoomed-out picture where they lie, as a map names its countries.
import { contrast, mix } from '../../styles/colors.js';
import type { Label, NodeCategories, Rgba, Theme } from '../../styles/looks.js';
import { distance } from '../geometry/polyline.js';
import type { Scene } from '../scene.js';
import { withFont } from './ranks.js';
import { spotAt, type Spot } from './spots.js';

/** In a smaller graph there is room for the nodes' own names. */
const FEWEST_NODES = 1000;
const MOST_NAMED = 16;
/** A category is named if it holds this share of the nodes. */
const LEAST_SHARE = 0.012;
/** So many members tell where a category lies. */
const SAMPLE = 300;
/** A category whose core is wider than this share of the graph is scattered, and has no place to be named at. */
const WIDEST_CORE = 0.14;
/**
 * Between these spans of the graph, in views, the names leave the room to nodes, the largest first. They do not fade:
 * a picture can rest at any zoom, and a half-faded name is a smudge that still keeps its hub's label away.
 */
const HANDOVER = { from: 1.8, to: 2.8 };
/** In pixels: a narrower graph gets smaller names. */
const POSTER_WIDTH = 800;
/** What WCAG asks of text. */
const LEAST_CONTRAST = 4.5;

const samples = new WeakMap<NodeCategories, Map<number, number[]>>();

/** Some members of each category that is large enough, the largest first. */
function samplesOf(categories: NodeCategories): Map<number, number[]> {
  let found = samples.get(categories);
  if (found) return found;
  const { indices, list } = categories;
  const total = list.reduce((sum, { count }) => sum + count, 0);
  const named = [...list.keys()]
    .filter((index) => !list[index].isQuiet && list[index].count >= LEAST_SHARE * total)
    .sort((a, b) => list[b].count - list[a].count);
  found = new Map(named.slice(0, MOST_NAMED).map((index) => [index, []]));
  const seen = new Uint32Array(list.length);
  for (let slot = 0; slot < indices.length; slot++) {
    const index = indices[slot];
    if (index >= 0 && seen[index]++ % Math.ceil(list[index].count / SAMPLE) === 0) found.get(index)?.push(slot);
  }
  samples.set(categories, found);
  return found;
}

/** The middle of the densest half of some nodes, and that half's radius. A mean alone could fall between two clumps. */
function coreOf(slots: number[], positions: Float64Array): { x: number; y: number; radius: number } {
  const median = (values: number[]): number => Float64Array.from(values).sort()[values.length >> 1];
  let [core, x, y, radius] = [slots, 0, 0, 0];
  const apart = (slot: number): number => distance(positions[2 * slot] - x, positions[2 * slot + 1] - y);
  for (let pass = 0; pass < 3; pass++) {
    [x, y] = [0, 1].map((axis) => median(core.map((slot) => positions[2 * slot + axis])));
    radius = median(slots.map(apart));
    core = slots.filter((slot) => apart(slot) <= radius);
  }
  return { x, y, radius };
}

/** The category's colour, taken towards the text's until it can be read. */
function readable(color: Rgba, { background, text }: Theme): Rgba {
  const shades = [0.25, 0.4, 0.55, 0.7].map((share) => mix(color, text, share));
  return shades.find((shade) => contrast(shade, background) >= LEAST_CONTRAST) ?? text;
}

/** For each category to name, the places that its name may take, the best first. */
export function regionSpots(scene: Scene): Spot[][] {
  const { appearance, world, store, positions, span, viewport } = scene;
  const categories = store.nodes.count >= FEWEST_NODES && span < HANDOVER.to ? appearance.categories() : undefined;
  if (!categories) return [];
  const { left, top, right, bottom } = world.bounds;
  const members = samplesOf(categories);
  const largest = Math.max(...Array.from(members.keys(), (index) => categories.list[index].count));
  const extent = Math.max(right - left, bottom - top);
  const growth = 0.55 * Math.min(1, (extent * viewport.zoom) / POSTER_WIDTH);

  return [...members].flatMap(([index, sample]) => {
    const { name, color, count } = categories.list[index];
    const share = count / largest;
    if (span > HANDOVER.to - share * (HANDOVER.to - HANDOVER.from)) return [];
    const shown = sample.filter((slot) => scene.showsNode(slot));
    // The name is set like its members' own, and a picture without labels has no names either.
    const style = shown.length > sample.length / 4 ? appearance.label('node', shown[0]) : undefined;
    const core = style && coreOf(shown, positions);
    if (!core || core.radius > WIDEST_CORE * extent) return [];
    const { theme } = appearance;
    const label: Label = {
      // In whole pixels, since the browser sets up a font for each size that it meets.
      ...withFont(style, Math.round(style.fontSize * (1 + growth * Math.sqrt(share))) / style.fontSize, 700),
      text: name,
      color: readable(color, theme),
      halo: { color: theme.background, width: 3 },
      background: undefined,
      offset: { x: 0, y: 0, z: 0 },
      maxLines: 1,
      always: false,
      opacity: 1,
    };
    const [x, y] = [scene.screenX(core.x), scene.screenY(core.y)];
    // A name may step aside for another, or for a hub, as long as it stays over its own.
    const steps = [0, -1, 1, -2, 2].filter(
      (step) => (Math.abs(step) - 1) * label.fontSize <= core.radius * viewport.zoom,
    );
    return [steps.map((step) => spotAt('region', index, label, x, y + 1.3 * step * label.fontSize))];
  });
}
