// Draws a graph from its textures. For a frame the page's thread sends the camera, and a few calls.
import type { TextureSource } from 'pixi.js';
import type { ItemKind } from '../../../model/types.js';
import type { EdgeLook, Emphasised, NodeLook, Rgba } from '../../../styles/looks.js';
import { distance } from '../../geometry/polyline.js';
import { paperOf } from '../../paint/edges.js';
import type { Resident, Steps, StepsLeaving } from '../../paint/painter.js';
import { listed, type Candidates, type Scene } from '../../scene.js';
import { intersection, isEmptyBox, padBox, toScreenBox, type Box } from '../../viewport.js';
import type { Density } from '../../world/density.js';
import { FEWEST_EDGES_TO_MAP, thinningOf, toneCurve } from '../../world/tone.js';
import type { World } from '../../world/world.js';
import { DataTexture } from '../data-texture.js';
import type { Gpu } from '../gpu.js';
import type { Program } from '../program.js';
import { PIXELS_PER_QUAD } from '../target.js';
import { DISCS } from './discs.js';
import * as code from './encoding.js';
import { EmphasisTextures } from './emphasis-textures.js';
import { GraphTextures } from './graph-textures.js';
import { LINES } from './lines.js';
import { edgeLookWords, LookTable, nodeLookWords } from './looks.js';
import type { Programs } from './programs.js';
import { edgeInk, edgePasses, needsOf, nodeInk, nodePasses, type Pass } from './runs.js';
import { writeRuns, type Run, type StyleColumns } from './style-columns.js';
import { TONE_MAP, VEIL } from './tile-passes.js';

/** A few draws are worth making even where the slice is all but full. */
const FEWEST_IN_A_DRAW = 256;

/** How a set of runs is drawn. */
interface Drawing {
  scene: Scene;
  kind: ItemKind;
  columns: StyleColumns;
  looks: () => DataTexture;
  passesOf: (list: number) => Pass[];
  /** The work of the pixels of one element. */
  ink: number;
  /** Draws every so many elements, for a draft. */
  stride: number;
  leastOpacity?: number;
  sums?: TextureSource;
}

const channels = (color: Rgba): number[] => [24, 16, 8, 0].map((shift) => ((color >>> shift) & 255) / 255);
const countOf = (runs: readonly Run[]): number => runs.reduce((total, { count }) => total + count, 0);

/** The part of the screen that these edges can ink. Straight ones stay between the nodes. */
function reachOf(runs: readonly Run[], { viewport, world, edgeReach }: Scene): Box {
  const areStraight = runs.every(({ list }) => (list & code.KIND_MASK) < code.CURVE);
  return padBox(toScreenBox(viewport, world.bounds), areStraight ? edgeReach : Infinity);
}

export class ResidentGraph implements Resident {
  readonly #gpu: Gpu;
  readonly #programs: Programs;
  readonly #textures: GraphTextures;
  readonly #emphasis: EmphasisTextures;
  readonly #looks: Record<'node' | 'emphasisedNode', LookTable<NodeLook>> &
    Record<'edge' | 'emphasisedEdge', LookTable<EdgeLook>>;
  readonly #covers = new DataTexture(1);
  #coversOf: Density['covers'] | undefined;
  #needs: { looks: readonly EdgeLook[]; count: number; needs: ReturnType<typeof needsOf> } | undefined;

  constructor(gpu: Gpu, programs: Programs, world: World) {
    this.#gpu = gpu;
    this.#programs = programs;
    this.#textures = new GraphTextures(world, gpu.largestTexture);
    this.#emphasis = new EmphasisTextures(this.#textures);
    const nodeLooks = () => new LookTable<NodeLook>(code.NODE_LOOK_TEXELS, (look) => nodeLookWords(look, gpu.shapes));
    const edgeLooks = () => new LookTable<EdgeLook>(code.EDGE_LOOK_TEXELS, (look) => edgeLookWords(look, gpu.shapes));
    this.#looks = { node: nodeLooks(), emphasisedNode: nodeLooks(), edge: edgeLooks(), emphasisedEdge: edgeLooks() };
  }

  get holdsGraph(): boolean {
    return this.#textures.holdsGraph;
  }

  *catchUp(scene: Scene): Steps {
    while (this.#textures.catchUpOnce(scene)) yield;
    // Each allocation waits for the GPU, so on a large graph they must not all fall in the step of the first draw.
    const { positions, ends, nodes, edges } = this.#textures;
    for (const texture of [positions, ends, nodes.colors, nodes.forms, edges.colors, edges.forms]) {
      if (!texture.isNew) continue;
      // Binding allocates it. Any sampler will do, since each draw binds its own.
      this.#gpu.bind({ uPositions: texture });
      yield;
    }
    this.#programs.expect(scene.store.nodes.length + scene.store.edges.length);
    yield;
  }

  workOf(scene: Scene): number {
    const { nodes, edges } = this.#textures;
    const workOfRuns = (runs: Run[], { passesOf, ink }: Drawing): number =>
      runs.reduce(
        (total, { list, count }) => total + count * passesOf(list).reduce((sum, { work }) => sum + work, ink),
        0,
      );
    const edgeWork = scene.drawsAllEdges ? workOfRuns(edges.runs, this.#edgeDrawing(scene, countOf(edges.runs))) : 0;
    return edgeWork + workOfRuns(nodes.runs, this.#nodeDrawing(scene, countOf(nodes.runs)));
  }

  *paintEdges(
    scene: Scene,
    region: Box,
    near: Candidates | undefined,
    stride: number,
    leastOpacity: number,
  ): StepsLeaving {
    const { tile, ratio } = this.#gpu.target;
    const list = near?.slots && this.#programs.borrowList();
    let sums: TextureSource | undefined;
    try {
      const { edges } = this.#textures;
      const runs = list && near.slots ? writeRuns(list, near.slots, edges.listOf) : edges.runs;
      const drawing = { ...this.#edgeDrawing(scene, countOf(runs)), stride, leastOpacity };
      const adapting = runs.filter((run) => run.list & code.ADAPTS);
      if (adapting.length > 0 && !scene.isDrawing && scene.world.topology.shownEdges >= FEWEST_EDGES_TO_MAP) {
        const pixels = (length: number): number => Math.round(length * ratio);
        sums = this.#programs.borrowSums(pixels(tile.right - tile.left), pixels(tile.bottom - tile.top));
        yield;
      }
      yield* this.#draw(adapting, { ...drawing, sums });
      if (sums) this.#mapTones(scene, intersection(region, reachOf(adapting, scene)), sums);
      yield* this.#draw(
        runs.filter((run) => !(run.list & code.ADAPTS)),
        drawing,
      );
      return listed([...this.#streamed(runs, edges), ...this.#overlongEdges(scene, region)]);
    } finally {
      if (list) this.#programs.keepList(list);
      if (sums) this.#programs.keepSums(sums);
    }
  }

  *paintNodes(scene: Scene, near: Candidates | undefined, stride: number): StepsLeaving {
    const list = near?.slots && this.#programs.borrowList();
    try {
      const { nodes } = this.#textures;
      const runs = list && near.slots ? writeRuns(list, near.slots, nodes.listOf) : nodes.runs;
      yield* this.#draw(runs, { ...this.#nodeDrawing(scene, countOf(runs)), stride });
      return listed(scene.detail.simpleNodes ? [] : this.#streamed(runs, nodes));
    } finally {
      if (list) this.#programs.keepList(list);
    }
  }

  *paintEmphasisedEdges(scene: Scene, styles: Emphasised<EdgeLook>, leastOpacity: number): StepsLeaving {
    const { columns, runs, others } = this.#emphasis.ofEdges(scene, styles);
    const needs = needsOf(styles.looks);
    yield* this.#draw(runs, {
      ...this.#edgeDrawing(scene, countOf(runs)),
      columns,
      looks: () => this.#looks.emphasisedEdge.textureOf(styles.looks),
      passesOf: (list) => edgePasses(list, scene, needs, this.#textures.longestTier),
      leastOpacity,
    });
    return others;
  }

  *paintEmphasisedNodes(scene: Scene, styles: Emphasised<NodeLook>): StepsLeaving {
    const { columns, runs, others } = this.#emphasis.ofNodes(scene, styles);
    const looks = (): DataTexture => this.#looks.emphasisedNode.textureOf(styles.looks);
    yield* this.#draw(runs, { ...this.#nodeDrawing(scene, countOf(runs)), columns, looks });
    return others;
  }

  fade(opacity: number): void {
    this.#programs.set({ uCore: [0, 0, 0, 1 - opacity] });
    this.#cover(VEIL, this.#gpu.target.tile, 'erase');
  }

  destroy(): void {
    for (const part of [this.#textures, this.#emphasis, this.#covers, ...Object.values(this.#looks)]) part.destroy();
    this.#programs.freeSpares();
  }

  #nodeDrawing(scene: Scene, count: number): Drawing {
    return {
      scene,
      kind: 'node',
      columns: this.#textures.nodes,
      looks: () => this.#looks.node.textureOf(scene.appearance.nodes.looks),
      passesOf: (list) => nodePasses(list, scene),
      ink: nodeInk(scene, count) / (count || 1),
      stride: 1,
    };
  }

  #edgeDrawing(scene: Scene, count: number): Drawing {
    const { looks } = scene.appearance.edges;
    if (this.#needs?.looks !== looks || this.#needs.count !== looks.length) {
      this.#needs = { looks, count: looks.length, needs: needsOf(looks) };
    }
    const { needs } = this.#needs;
    return {
      scene,
      kind: 'edge',
      columns: this.#textures.edges,
      looks: () => this.#looks.edge.textureOf(scene.appearance.edges.looks),
      passesOf: (list) => edgePasses(list, scene, needs, this.#textures.longestTier),
      ink: edgeInk(scene, count) / (count || 1),
      stride: 1,
    };
  }

  *#draw(runs: readonly Run[], drawing: Drawing): Steps {
    const { target } = this.#gpu;
    const { stride, sums } = drawing;
    for (const run of runs) {
      for (const { program, vertices, work, isStrip = false } of drawing.passesOf(run.list)) {
        const most = Math.floor(this.#programs.mostVertices(isStrip) / vertices);
        const cost = work + drawing.ink;
        for (let done = 0; done < run.count;) {
          const fitting = Math.max(FEWEST_IN_A_DRAW, Math.ceil(target.room / cost));
          const count = Math.min(most, fitting, Math.ceil((run.count - done) / stride));
          // Another painting may have had the device since the last step.
          this.#prepare(program, run, drawing);
          this.#programs.set({ uRun: [run.first + done, stride, run.list, vertices] });
          this.#programs.draw(program, count * vertices, isStrip, { blend: sums && 'add', into: sums });
          target.chargeTile(count * cost);
          done += count * stride;
          yield;
        }
      }
    }
  }

  #prepare(program: Program, run: Run, drawing: Drawing): void {
    const { scene, kind, columns, sums, stride, leastOpacity = 0 } = drawing;
    const { positions, origin, nodes, ends, fans, waves, textBoxes } = this.#textures;
    const { shapes, target } = this.#gpu;
    const { tile, ratio } = target;
    const { viewport, hubs, world, detail, settings, appearance } = scene;
    const { zoom } = viewport;
    const [middleX, middleY] = [(tile.left + tile.right) / 2, (tile.top + tile.bottom) / 2];
    const x = viewport.x - origin.x + (middleX - viewport.width / 2) / zoom;
    const y = viewport.y - origin.y + (middleY - viewport.height / 2) / zoom;
    const ink = sums ? code.INKS.summed : run.list & code.ADAPTS ? code.INKS.byDensity : code.INKS.styled;
    const isBundled = (run.list & code.KIND_MASK) === code.BUNDLED;
    const thinning = thinningOf(world.density, zoom);
    const { left, top, cellSize } = world.density.grid;
    const reach = distance(tile.right - middleX, tile.bottom - middleY) + 2;
    this.#programs.set({
      uCamera: [x, y, x - Math.fround(x), y - Math.fround(y)],
      uClip: sums ? [(2 * ratio) / sums.width, (2 * ratio) / sums.height, 0, 0] : this.#clipOfCanvas(),
      uView: [zoom, ratio, scene.unit, scene.scale],
      uDrawing: [scene.boxZoom, Number(scene.isDrawing), world.flowTime, Number(settings.showsCards ?? 0)],
      uArrows: [scene.leastArrow, scene.arrowGain, 0, 0],
      uHubs: [hubs.smallest, hubs.range, hubs.gain, hubs.power],
      uModes: [run.reads, ink, Number(detail.simpleNodes), Number(settings.hideDraggedEdges ?? 0)],
      uInk: [leastOpacity, sums ? stride : 1, Number(scene.tintsEdges), reach],
      uGrid: [scene.screenX(left) - middleX, scene.screenY(top) - middleY, 1 / (cellSize * zoom), 0],
      // The long edges are the corridors that bundling is there to show.
      uThinning: [thinning.length, isBundled ? 1 : thinning.least, 0, 0],
      uPaper: channels(paperOf(appearance.theme)),
    });

    if (ink === code.INKS.byDensity) this.#writeCovers(world.density.covers);
    const isLean = program === LINES || program === DISCS;
    const isPath = kind === 'edge' && !isLean;
    // Writing a look may add a shape to the atlas, so the looks come first.
    const uLooks = program === LINES ? undefined : drawing.looks();
    const uNodeLooks = isPath ? this.#looks.node.textureOf(appearance.nodes.looks) : undefined;
    this.#gpu.bind({
      uPositions: positions,
      // A sampler needs a texture of its type even where it is not read.
      uList: run.texture ?? columns.colors,
      uColors: columns.colors,
      uForms: columns.forms,
      uLooks,
      uNodeLooks,
      ...(kind === 'edge' && {
        uEnds: ends,
        uNodeForms: nodes.forms,
        uNodeColors: nodes.colors,
        uCovers: this.#covers,
      }),
      ...(!isLean && { uTextBoxes: textBoxes, uShapes: shapes.upload(), uOutlines: shapes.outlines }),
      ...(isPath && { uBends: isBundled ? waves : fans }),
    });
  }

  #clipOfCanvas(): number[] {
    const { tile, scaleX, scaleY, shiftX, shiftY } = this.#gpu.target;
    const [middleX, middleY] = [(tile.left + tile.right) / 2, (tile.top + tile.bottom) / 2];
    return [scaleX, scaleY, middleX * scaleX + shiftX, middleY * scaleY + shiftY];
  }

  #writeCovers(covers: Density['covers']): void {
    if (covers === this.#coversOf) return;
    this.#coversOf = covers;
    this.#covers.reserve(covers.length);
    for (let cell = 0; cell < covers.length; cell++) this.#covers.setFloat(cell, covers[cell]);
  }

  #mapTones({ world, viewport, appearance, tintsEdges, span }: Scene, region: Box, sums: TextureSource): void {
    const isTinted = tintsEdges || appearance.edges.looks.some(({ tint }) => tint);
    const curve = toneCurve(world.density, viewport.zoom, span, appearance.theme, isTinted);
    const { ratio, tile } = this.#gpu.target;
    this.#programs.set({
      uTone: [curve.lone, curve.densest, curve.octaves, curve.shading],
      uCore: [...channels(curve.core).slice(0, 3), curve.saturation],
      uSumsPlace: [ratio, ratio, sums.width / 2, sums.height / 2],
    });
    this.#gpu.drawTo();
    this.#gpu.bind({ uSums: sums });
    this.#cover(TONE_MAP, intersection(region, tile), 'normal');
  }

  #cover(program: Program, box: Box, blend: 'normal' | 'erase'): void {
    if (isEmptyBox(box)) return;
    const { target } = this.#gpu;
    const { tile, ratio } = target;
    const [middleX, middleY] = [(tile.left + tile.right) / 2, (tile.top + tile.bottom) / 2];
    const uBox = [box.left - middleX, box.top - middleY, box.right - middleX, box.bottom - middleY];
    this.#programs.set({ uClip: this.#clipOfCanvas(), uBox });
    this.#programs.draw(program, 4, false, { blend });
    // One large quad fills pixels far faster than many thin ones.
    target.chargeTile(((box.right - box.left) * (box.bottom - box.top) * ratio ** 2) / (2 * PIXELS_PER_QUAD));
  }

  /** The slots of a streamed run. Its list may hold some that have left it. */
  #streamed(runs: readonly Run[], columns: StyleColumns): number[] {
    const run = runs.find(({ list }) => list === code.STREAMED);
    const slots: number[] = [];
    for (let i = 0; run && i < run.count; i++) {
      const slot = run.texture ? run.texture.words[run.first + i] : i;
      if (columns.listOf(slot) === code.STREAMED) slots.push(slot);
    }
    return slots;
  }

  /** At a deep zoom, the edges that the shaders leave out as too long to place. */
  #overlongEdges(scene: Scene, region: Box): number[] {
    const { positions, shown, world, viewport } = scene;
    // A little short of the shaders' limit, so that no edge falls between their rounding and ours.
    const longest = (0.99999 * code.LONGEST_EDGE) / viewport.zoom;
    const { left, top, right, bottom } = world.bounds;
    if (!(distance(right - left, bottom - top) > longest)) return [];
    const { count, slots } = scene.edgeCandidates(region);
    const found: number[] = [];
    for (let i = 0; i < count; i++) {
      const slot = slots ? slots[i] : i;
      const [from, to] = [2 * shown.sources[slot], 2 * shown.targets[slot]];
      const isLong = distance(positions[to] - positions[from], positions[to + 1] - positions[from + 1]) > longest;
      if (isLong && this.#textures.edges.listOf(slot) > code.STREAMED) found.push(slot);
    }
    return found;
  }
}
