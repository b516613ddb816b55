// Pictures as vector SVG.
import type { Outline, Rgba } from '../../styles/looks.js';
import { SHAPE_REACH } from '../../styles/shapes/silhouettes.js';
import { directionOf } from '../../support/text.js';
import { createContext } from '../canvas.js';
import { alphaOf, toCss } from '../color.js';
import { FACET_COLOR, FACET_WIDTH, type Figure } from '../geometry/shapes.js';
import { drawFitted } from '../images.js';
import { BASELINE, type Pen, type TextStyle } from '../labels/pen.js';
import type { Mark, Painter, Stroke } from '../paint/painter.js';
import type { Box } from '../viewport.js';

type Attributes = Record<string, string | number | undefined>;

const EMBEDDED_IMAGE_SIDE = 512;
/** For text that runs to the right, and to the left. */
const ANCHORS = { left: ['start', 'end'], center: ['middle', 'middle'], right: ['end', 'start'] };
// XML has no way to write these, escaped or not.
const NOT_XML = /[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

const escape = (text: string): string =>
  text.replace(NOT_XML, '\ufffd').replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
const round = (value: number): number => Math.round(value * 100) / 100;
const degrees = (radians: number): number => round((radians * 180) / Math.PI);
const points = (line: readonly number[], scaleX = 1, scaleY = scaleX): string =>
  line.map((value, index) => round(value * (index % 2 ? scaleY : scaleX))).join(' ');

function element(name: string, attributes: Attributes, content = ''): string {
  let text = `<${name}`;
  for (const [key, value] of Object.entries(attributes)) {
    if (value !== undefined) text += ` ${key}="${typeof value === 'number' ? round(value) : escape(value)}"`;
  }
  return content ? `${text}>${content}</${name}>` : `${text}/>`;
}

/** Opacity goes in an attribute of its own, since drawing programs do not read eight-digit colours. */
function paint(kind: 'fill' | 'stroke', color: Rgba): Attributes {
  const alpha = alphaOf(color);
  return { [kind]: toCss(color).slice(0, 7), [`${kind}-opacity`]: alpha < 1 ? alpha.toFixed(3) : undefined };
}

const stroked = (color: Rgba, width: number): Attributes => ({ ...paint('stroke', color), 'stroke-width': width });

/** A figure about the origin, a box being grown by `growth`. */
function outline({ shape, halfWidth, halfHeight, cornerRadius }: Figure, attributes: Attributes, growth = 0): string {
  if (shape) {
    const d = shape.polygons.map((polygon) => `M${points(polygon, halfWidth, halfHeight)}Z`).join('');
    return element('path', { d, 'fill-rule': 'evenodd', 'clip-rule': 'evenodd', ...attributes });
  }
  const [x, y, rx] = [halfWidth + growth, halfHeight + growth, Math.max(0, cornerRadius + growth)];
  if (x === y && rx === x) return element('circle', { r: rx, ...attributes });
  return element('rect', { x: -x, y: -y, width: 2 * x, height: 2 * y, rx: rx || undefined, ...attributes });
}

function slices(pie: NonNullable<Mark['pie']>, radius: number): string {
  const rim = (turn: number): string => points([Math.sin(2 * Math.PI * turn), -Math.cos(2 * Math.PI * turn)], radius);
  let start = 0;
  return pie
    .map(({ share, color }) => {
      const arcs = [share / 2, share].map((part) => `A${points([radius, radius])} 0 0 1 ${rim(start + part)}`);
      const d = `M0 0L${rim(start)}${arcs.join('')}Z`;
      start += share;
      return element('path', { d, ...paint('fill', color) });
    })
    .join('');
}

export class SvgWriter implements Painter, Pen {
  readonly #parts: string[] = [];
  /** Each definition's markup, with `ID` standing for its id, and that id. */
  readonly #definitions = new Map<string, string>();
  readonly #imageIds = new Map<string, string>();
  readonly #size: { width: number; height: number };

  constructor(size: { width: number; height: number }) {
    this.#size = size;
  }

  toBlob(scale: number): Blob {
    const { width, height } = this.#size;
    const root = { xmlns: 'http://www.w3.org/2000/svg', 'xmlns:xlink': 'http://www.w3.org/1999/xlink' };
    const size = { width: width * scale, height: height * scale, viewBox: `0 0 ${width} ${height}` };
    const opening = element('svg', {
      ...root,
      ...size,
      fill: 'none',
      direction: 'ltr',
      'stroke-linejoin': 'round',
      'xml:space': 'preserve',
    });
    const definitions = Array.from(this.#definitions, ([markup, id]) => markup.replace('id="ID"', `id="${id}"`));
    const parts = [`${opening.slice(0, -2)}>`, element('defs', {}, definitions.join('')), ...this.#parts, '</svg>'];
    return new Blob(
      parts.map((part) => `${part}\n`),
      { type: 'image/svg+xml' },
    );
  }

  /** What is drawn until the returned function is called is cut to the box and faded as a whole. */
  openPass({ left, top, right, bottom }: Box, opacity: number): () => void {
    const rectangle = element('rect', { x: left, y: top, width: right - left, height: bottom - top });
    const clip = this.#define(element('clipPath', { id: 'ID' }, rectangle));
    return this.#open({ 'clip-path': `url(#${clip})`, opacity: opacity < 1 ? opacity : undefined });
  }

  #open(attributes: Attributes): () => void {
    this.#parts.push(`${element('g', attributes).slice(0, -2)}>`);
    return () => void this.#parts.push('</g>');
  }

  stroke(line: readonly number[], { width, color, endColor = color, dash, dashShift, blur }: Stroke): void {
    // The region is the whole picture, since a level line has no height of its own to blur into.
    const region = { id: 'ID', filterUnits: 'userSpaceOnUse', x: 0, y: 0, ...this.#size };
    const filter = blur
      ? `url(#${this.#define(element('filter', region, element('feGaussianBlur', { stdDeviation: 0.8 * blur })))})`
      : undefined;
    this.#parts.push(
      element('path', {
        d: `M${points(line)}`,
        ...(color === endColor
          ? stroked(color, width)
          : { stroke: this.#gradient(line, color, endColor), 'stroke-width': width }),
        'stroke-dasharray': dash && points(dash),
        'stroke-dashoffset': dash && dashShift ? -dashShift : undefined,
        filter,
      }),
    );
  }

  disc(cx: number, cy: number, radius: number, fill: Rgba, borderWidth: number, borderColor: Rgba): void {
    const isOpaque = alphaOf(borderColor) === 1;
    const border = borderWidth > 0 ? stroked(borderColor, borderWidth) : undefined;
    const middle = radius - borderWidth / 2;
    if (border && !isOpaque) this.#parts.push(element('circle', { cx, cy, r: middle, ...border }));
    this.#parts.push(
      element('circle', {
        cx,
        cy,
        r: isOpaque ? middle : radius - borderWidth,
        ...paint('fill', fill),
        ...(isOpaque && border),
      }),
    );
  }

  mark(mark: Mark): void {
    const { shape, halfWidth, halfHeight, border, halo, pie, image, angle, opacity = 1 } = mark;
    if (shape && angle !== undefined && !shape.facets && shape.polygons.length === 1 && !border && !halo) {
      return this.#polygon(shape.polygons[0], mark, angle);
    }
    const reach = Math.max(halfWidth, halfHeight) * (shape ? SHAPE_REACH : 1);
    let markup = '';
    if (halo) markup += outline(mark, stroked(halo.color, shape ? 2 * halo.width : halo.width), halo.width / 2);
    // The fill stops under an opaque border, so that it leaves no fringe, and short of one that it would show through.
    const growth = border ? -border.width / (alphaOf(border.color) < 1 ? 1 : 2) : 0;
    if (!pie?.length && alphaOf(mark.fill) > 0) markup += outline(mark, paint('fill', mark.fill), growth);

    let clipped = pie?.length ? slices(pie, 1.5 * reach) : '';
    if (image) {
      const transform = `translate(${points([-reach, -reach])}) scale(${(2 * reach) / EMBEDDED_IMAGE_SIDE})`;
      clipped += element('use', { 'xlink:href': `#${this.#embed(image)}`, transform });
    }
    const facets = shape?.facets?.map((facet) => `M${points(facet, halfWidth, halfHeight)}`).join('');
    if (facets)
      clipped += element('path', { d: facets, ...stroked(FACET_COLOR, FACET_WIDTH * Math.min(halfWidth, halfHeight)) });
    if (border?.width && shape) clipped += outline(mark, stroked(border.color, 2 * border.width));
    if (clipped) {
      const clip = this.#define(element('clipPath', { id: 'ID' }, outline(mark, {}, growth)));
      markup += element('g', { 'clip-path': `url(#${clip})` }, clipped);
    }
    if (border?.width && !shape) markup += outline(mark, stroked(border.color, border.width), -border.width / 2);
    const transform = `translate(${points([mark.x, mark.y])})${angle ? ` rotate(${degrees(angle)})` : ''}`;
    this.#parts.push(element('g', { transform, opacity: opacity < 1 ? opacity : undefined }, markup));
  }

  /** Arrowheads are many, and this is a third of the markup that a group with a transform is. */
  #polygon(corners: readonly number[], { x, y, halfWidth, fill }: Mark, angle: number): void {
    const [cos, sin] = [halfWidth * Math.cos(angle), halfWidth * Math.sin(angle)];
    const turned = corners.map((value, i) =>
      i % 2 ? y + corners[i - 1] * sin + value * cos : x + value * cos - corners[i + 1] * sin,
    );
    this.#parts.push(element('polygon', { points: points(turned), ...paint('fill', fill) }));
  }

  glyphs(text: string, x: number, y: number, fontSize: number, fontFamily: string, color: Rgba): void {
    this.text(text, x, y + BASELINE * fontSize, { font: `${round(fontSize)}px ${fontFamily}`, color });
  }

  flush(): void {
    // SVG draws in the order written.
  }

  at(x: number, y: number, angle: number, scale: number, draw: () => void): void {
    const turn = angle ? ` rotate(${degrees(angle)})` : '';
    const close = this.#open({
      transform: `translate(${points([x, y])})${turn}${scale === 1 ? '' : ` scale(${Number(scale.toPrecision(4))})`}`,
    });
    draw();
    close();
  }

  box({ left, top, right, bottom }: Box, radius: number, fill: Rgba): void {
    const rx = Math.min(radius, (bottom - top) / 2) || undefined;
    this.#parts.push(
      element('rect', { x: left, y: top, width: right - left, height: bottom - top, rx, ...paint('fill', fill) }),
    );
  }

  line(line: readonly number[], { color, width }: Outline): void {
    this.stroke(line, { color, width });
  }

  text(text: string, x: number, y: number, { font, color, halo, align = 'center', direction }: TextStyle): void {
    const isRtl = (direction ?? directionOf(text)) === 'rtl';
    // A font's name comes from a style, and must not be able to end its declaration.
    const style = `font: ${font.replace(/[;{}()\\]/g, ' ')}`;
    const haloPaint = halo?.width ? { ...stroked(halo.color, 2 * halo.width), 'paint-order': 'stroke' } : undefined;
    this.#parts.push(
      element(
        'text',
        {
          x,
          y,
          style,
          direction: isRtl ? 'rtl' : undefined,
          'text-anchor': ANCHORS[align][Number(isRtl)],
          ...paint('fill', color),
          ...haloPaint,
        },
        escape(text),
      ),
    );
  }

  #gradient(line: readonly number[], ...colors: Rgba[]): string {
    const stops = colors.map((color, offset) =>
      element('stop', { offset, 'stop-color': toCss(color).slice(0, 7), 'stop-opacity': alphaOf(color).toFixed(3) }),
    );
    const ends = { x1: line[0], y1: line[1], x2: line[line.length - 2], y2: line[line.length - 1] };
    const attributes = { id: 'ID', gradientUnits: 'userSpaceOnUse', ...ends };
    return `url(#${this.#define(element('linearGradient', attributes, stops.join('')))})`;
  }

  #define(markup: string): string {
    const id = this.#definitions.get(markup) ?? `d${this.#definitions.size}`;
    this.#definitions.set(markup, id);
    return id;
  }

  /** Images go in as pixels, so that the file stands alone and carries no one else's markup. */
  #embed(image: NonNullable<Mark['image']>): string {
    const key = `${image.fit} ${image.element.src}`;
    let id = this.#imageIds.get(key);
    if (id === undefined) {
      const side = EMBEDDED_IMAGE_SIDE;
      const context = createContext(side, side);
      drawFitted(context, image, side);
      id = this.#define(
        element('image', { id: 'ID', width: side, height: side, 'xlink:href': context.canvas.toDataURL() }),
      );
      this.#imageIds.set(key, id);
    }
    return id;
  }
}
