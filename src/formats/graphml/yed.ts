// Reads the graphics that yEd puts inside GraphML.
import type { Table } from '../../model/table.js';
import type { Builder } from '../builder.js';
import { lineTypeNamed, shapeNamed } from '../looks.js';
import type { Attributes } from '../xml/scanner.js';

const PATHS = new Map(
  Object.entries({ ArcEdge: 'arc', QuadCurveEdge: 'quadratic', BezierEdge: 'cubic', SplineEdge: 'cubic' }),
);

/** Whether an element opens yEd's graphics. Libraries that pass those on may rename the prefix, or drop it. */
export const isYedElement = (name: string, prefix: string): boolean =>
  /^(y|x|yed|yjs|sys)$/.test(prefix) ||
  /^([A-Z]\w*(Node|Edge)(Label|Style)?|(Node|Edge)Label|RectD|Resources)$/.test(name);

/** Takes the geometry and colours from one element of yEd's graphics. */
export function readYedElement(
  name: string,
  attributes: Attributes,
  table: Table,
  slot: number,
  builder: Builder,
): void {
  // A group has a second set of graphics, for when it is closed. The first counts.
  const look = (path: string, value: unknown): void => {
    if (table.looks.read(path, slot) === undefined) builder.look(table, path, slot, value);
  };
  const { nodes } = builder.store;
  if (table !== nodes) {
    look('path.type', PATHS.get(name));
    if (name !== 'LineStyle') return;
    look('line.color', attributes.get('color'));
    look('line.width', attributes.number('width'));
    look('line.type', lineTypeNamed(attributes.get('type')));
  } else if (name === 'Geometry' || name === 'RectD') {
    const [x, y, width, height] = ['x', 'y', 'width', 'height'].map((key) =>
      attributes.number(name === 'RectD' ? key[0].toUpperCase() + key.slice(1) : key),
    );
    // yEd gives the top left corner.
    if (!nodes.isPlaced(slot)) builder.place(slot, x + (width || 0) / 2, y + (height || 0) / 2);
    look('size', Math.min(width, height));
  } else if (name === 'Fill') look('color', attributes.get('color'));
  else if (name === 'Shape') look('shape', shapeNamed(attributes.get('type')));
  else if (name === 'BorderStyle' && attributes.get('hasColor') !== 'false') {
    look('border.color', attributes.get('color'));
    look('border.width', attributes.number('width'));
  }
}
