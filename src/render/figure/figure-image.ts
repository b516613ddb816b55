// An exported picture with what lies around it: the underlay beneath, a title above and a caption below.
import type { Rgba } from '../../styles/looks.js';
import { GraphViewerError } from '../../support/errors.js';
import { createContext } from '../canvas.js';
import { fade } from '../color.js';
import type { ImageOptions } from '../export/image.js';
import { SvgWriter } from '../export/svg-writer.js';
import { CanvasPen, type Pen } from '../labels/pen.js';
import { FONT_FAMILY, textWidth } from '../../styles/boxes/text-block.js';
import type { Stage } from '../stage.js';
import type { Viewport } from '../viewport.js';
import type { Underlay } from './underlay.js';

/** As the style sheet has them on the screen. */
const TITLE = { font: `600 20px ${FONT_FAMILY}`, lineHeight: 26, strength: 1 };
const CAPTION = { font: `13px ${FONT_FAMILY}`, lineHeight: 18, strength: 0.75 };
const MARGIN = 16;

export interface Figure {
  title?: string;
  caption?: string;
  underlay?: Underlay;
}

interface Sheet {
  width: number;
  height: number;
  /** Where the picture starts. */
  top: number;
  paintBackground(pen: Pen): void;
  write(pen: Pen): void;
}

function wrap(text: string | undefined, font: string, width: number): string[] {
  return (text?.trim() ? text.trim().split('\n') : []).flatMap((paragraph) => {
    const lines = [''];
    for (const { segment } of new Intl.Segmenter(undefined, { granularity: 'word' }).segment(paragraph)) {
      const line = lines[lines.length - 1];
      // Spaces and punctuation stay with the word before them.
      if (line && /[\p{L}\p{N}]/u.test(segment) && textWidth(line + segment, font) > width) lines.push(segment);
      else lines[lines.length - 1] += segment;
    }
    return lines.map((line) => line.trim());
  });
}

function layOut(figure: Figure, picture: { width: number; height: number }, ink: Rgba, background: Rgba): Sheet {
  const { width } = picture;
  const [title, caption] = [
    wrap(figure.title, TITLE.font, width - 2 * MARGIN),
    wrap(figure.caption, CAPTION.font, width - 2 * MARGIN),
  ];
  const band = (lines: string[], { lineHeight }: typeof TITLE): number =>
    lines.length && lines.length * lineHeight + 1.5 * MARGIN;
  const top = band(title, TITLE);
  const height = top + picture.height + band(caption, CAPTION);
  const writeLines = (pen: Pen, lines: string[], from: number, { font, lineHeight, strength }: typeof TITLE): void =>
    lines.forEach((line, row) =>
      pen.text(line, width / 2, from + (row + 0.75) * lineHeight, { font, color: fade(ink, strength) }),
    );
  return {
    width,
    height,
    top,
    paintBackground: (pen) => pen.box({ left: 0, top: 0, right: width, bottom: height }, 0, background),
    write(pen) {
      writeLines(pen, title, MARGIN, TITLE);
      writeLines(pen, caption, top + picture.height + MARGIN / 2, CAPTION);
    },
  };
}

/** The picture goes in whole, as an SVG inside the SVG. */
function composeSvg(picture: Blob, sheet: Sheet, viewport: Viewport, underlay: Underlay | undefined): Blob {
  const { width, height, top } = sheet;
  const scale = viewport.pixelRatio;
  const layer = (draw: (pen: Pen) => void): Blob => {
    const writer = new SvgWriter({ width, height });
    draw(writer);
    return writer.toBlob(1);
  };
  const parts = [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width * scale}" height="${height * scale}" viewBox="0 0 ${width} ${height}">`,
    layer((pen) => sheet.paintBackground(pen)),
    underlay
      ? `<svg y="${top}" width="${viewport.width}" height="${viewport.height}">${underlay.toSvg(viewport)}</svg>`
      : '',
    `<g transform="translate(0 ${top}) scale(${1 / scale})">`,
    picture,
    '</g>',
    layer((pen) => sheet.write(pen)),
    '</svg>',
  ];
  return new Blob(parts, { type: picture.type });
}

function composePng(
  picture: ImageBitmap,
  sheet: Sheet,
  viewport: Viewport,
  underlay: Underlay | undefined,
): HTMLCanvasElement {
  const scale = viewport.pixelRatio;
  const context = createContext(picture.width, Math.round(sheet.height * scale));
  const pen = new CanvasPen(context, scale);
  sheet.paintBackground(pen);
  sheet.write(pen);
  context.translate(0, Math.round(sheet.top * scale) / scale);
  context.save();
  context.beginPath();
  context.rect(0, 0, viewport.width, viewport.height);
  context.clip();
  underlay?.paintOn(context, viewport);
  context.restore();
  context.drawImage(picture, 0, 0, picture.width / scale, picture.height / scale);
  return context.canvas;
}

/** `paint` makes the picture itself, and checks the options. */
export async function toFigureImage(
  stage: Stage,
  figure: Figure,
  options: ImageOptions,
  paint: (options: ImageOptions) => Promise<Blob>,
): Promise<Blob> {
  const { background = true, scale = 1, width, height } = options;
  const picture = await paint({ ...options, background: typeof background === 'boolean' ? false : background });
  const { viewport, appearance } = stage.stillScene({
    scale,
    width,
    height,
    hasPanels: true,
    isFramed: options.area === 'graph',
  });
  const sheetFor = (pixels: { width: number; height: number }): Sheet =>
    layOut(
      figure,
      { width: pixels.width / scale, height: pixels.height / scale },
      appearance.theme.text,
      background ? stage.background() : 0,
    );
  if (options.type === 'svg') {
    const opening = await picture.slice(0, 1000).text();
    const side = (name: string): number => Number(new RegExp(` ${name}="([^"]+)"`).exec(opening)?.[1]);
    return composeSvg(picture, sheetFor({ width: side('width'), height: side('height') }), viewport, figure.underlay);
  }
  const bitmap = await createImageBitmap(picture);
  const canvas = composePng(bitmap, sheetFor(bitmap), viewport, figure.underlay);
  bitmap.close();
  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (blob) return blob;
  throw new GraphViewerError(
    'image-too-large',
    'The figure is more than the browser can make. Use a smaller scale, or SVG.',
  );
}
