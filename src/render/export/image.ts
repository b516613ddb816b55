// `toImage`: the picture as a PNG or an SVG file.
import * as z from 'zod/mini';
import type { LegendEntry } from '../../styles/legend-types.js';
import { GraphViewerError } from '../../support/errors.js';
import { parseOptions } from '../../support/options.js';
import { timeSlicer } from '../../support/pause.js';
import type { Device } from '../gl/device.js';
import type { Resident, Steps } from '../paint/painter.js';
import { picturePasses, rasterise, type Pass } from '../paint/passes.js';
import type { Stage } from '../stage.js';
import { drawLegend, LEGEND_WIDTH } from './legend.js';
import { SvgWriter } from './svg-writer.js';

/** What `viewer.toImage` takes. */
export interface ImageOptions {
  type?: 'png' | 'svg';
  /** Pixels per CSS pixel. 1 by default. */
  scale?: number;
  /** What the camera sees, by default, or the whole graph. */
  area?: 'view' | 'graph';
  /** Adds the legend as a column on the right. */
  legend?: boolean;
  /** False leaves the background clear. */
  background?: boolean;
  /** In CSS pixels, without the legend. The element's by default. */
  width?: number;
  height?: number;
}

const positive = z.number().check(z.positive());
const imageOptions = z.strictObject({
  type: z._default(z.enum(['png', 'svg']), 'png'),
  scale: z._default(positive, 1),
  area: z._default(z.enum(['view', 'graph']), 'view'),
  legend: z._default(z.boolean(), false),
  background: z._default(z.boolean(), true),
  width: z.optional(positive),
  height: z.optional(positive),
});

type Options = z.infer<typeof imageOptions>;
type Size = { width: number; height: number };

/** What Chromium allows a canvas, which is the most of any browser. */
const LARGEST_PNG = { side: 32767, pixels: 2 ** 28 };
const IMAGE_PATIENCE = 10_000;
/** After this many fresh starts an export no longer gives way, or a graph that keeps being replaced would starve it. */
const MOST_RESTARTS = 2;

function tooLarge({ width, height }: Size): GraphViewerError {
  return new GraphViewerError(
    'image-too-large',
    `A PNG of ${width} by ${height} pixels is more than the browser can make. Use a smaller scale, or SVG.`,
  );
}

function planImage(stage: Stage, legendEntries: () => LegendEntry[], options: Options): { passes: Pass[]; size: Size } {
  const scene = stage.stillScene({ ...options, hasPanels: true, isFramed: options.area === 'graph' });
  const { width, height } = scene.viewport;
  const entries = options.legend ? legendEntries() : [];
  const legend = entries.length > 0 ? drawLegend(scene, entries, width) : undefined;
  const size = { width: width + (legend ? LEGEND_WIDTH : 0), height: Math.max(height, legend?.height ?? 0) };
  const box = { left: 0, top: 0, right: size.width, bottom: size.height };
  const passes: Pass[] = [
    { box, write: (pen) => options.background && pen.box(box, 0, stage.background()) },
    ...picturePasses(scene, stage.images),
  ];
  if (!legend) return { passes, size };
  passes.push(
    {
      box,
      opacity: 1,
      *paint({ painter }): Steps {
        for (const shape of legend.shapes) yield shape(painter);
      },
    },
    { box, write: (pen) => legend.texts.forEach((text) => text(pen)) },
  );
  return { passes, size };
}

function* writeSvg(passes: Pass[], size: Size, scale: number): Generator<void, Blob> {
  const writer = new SvgWriter(size);
  for (const pass of passes) {
    const close = writer.openPass(pass.box, 'opacity' in pass ? pass.opacity : 1);
    if ('write' in pass) pass.write(writer);
    else yield* pass.paint({ painter: writer, resident: undefined, region: pass.box });
    close();
  }
  return writer.toBlob(scale);
}

/** Runs a painting to its end, with pauses. If another graph is loaded in one of them, it starts over on that. */
async function finish<Result>(
  stage: Stage,
  begin: () => Generator<void, Result>,
  pause: () => Promise<void> | undefined,
): Promise<Result> {
  const { model } = stage.graph;
  const release = model.holdSlots();
  let painting: Generator<void, Result> | undefined;
  try {
    for (let restarts = 0; ; restarts++) {
      const { store } = model;
      painting = begin();
      while (model.store === store) {
        stage.catchUp();
        const step = painting.next();
        if (step.done) return step.value;
        const pausing = restarts < MOST_RESTARTS && pause();
        if (pausing) await pausing;
      }
      painting.return(undefined as Result);
    }
  } finally {
    painting?.return(undefined as Result);
    release();
  }
}

export async function toImage(
  stage: Stage,
  legendEntries: () => LegendEntry[],
  given: ImageOptions = {},
): Promise<Blob> {
  const options = parseOptions(imageOptions, given, 'toImage');
  const { images } = stage;
  const { scale } = options;
  for (const { texture, icon } of stage.scene().appearance.nodes.looks)
    for (const url of [texture, icon?.src]) images.get(url);
  await images.settle(IMAGE_PATIENCE);
  await stage.whenStill();

  const plan = (): ReturnType<typeof planImage> => planImage(stage, legendEntries, options);
  if (options.type === 'svg') {
    const begin = (): Generator<void, Blob> => {
      const { passes, size } = plan();
      return writeSvg(passes, size, scale);
    };
    return finish(stage, begin, timeSlicer());
  }

  const paint = async (device: Device, resident: Resident): Promise<HTMLCanvasElement> => {
    const begin = (): Generator<void, HTMLCanvasElement> => {
      const { passes, size } = plan();
      const [width, height] = [size.width, size.height].map((side) => Math.max(1, Math.round(side * scale)));
      if (Math.max(width, height) > LARGEST_PNG.side || width * height > LARGEST_PNG.pixels)
        throw tooLarge({ width, height });
      return rasterise(passes, { width, height, scale }, { device, resident, page: stage.surface.ownerDocument });
    };
    const lost = new GraphViewerError('renderer-failed', 'The WebGL context was lost during the export. Try again.');
    const slicer = timeSlicer();
    const canvas = await finish(stage, begin, () => device.pending ?? slicer()).catch((error: unknown) => {
      throw device.lost ? lost : error;
    });
    if (device.lost) throw lost;
    return canvas;
  };
  const canvas = await stage.withGraphics(paint);
  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (!blob) throw tooLarge(canvas);
  return blob;
}
