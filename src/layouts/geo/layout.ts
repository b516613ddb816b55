// The layout `geo`. It is one quick pass over two columns, so it needs no worker of its own.
import * as z from 'zod/mini';
import { Layout, type LayoutContext } from '../layout.js';
import { or } from '../option-fields.js';
import type { StyledGraph } from '../read-problem.js';
import type { GeoOptions } from './place.js';

const column = z.optional(z.string());
const schema = z.strictObject({
  projection: or(z.enum(['mercator', 'equirectangular', 'equal-earth']), 'mercator'),
  latitude: column,
  longitude: column,
});

export class GeoLayout extends Layout<GeoOptions> {
  static override type = 'geo';
  static override description = 'Each node at its latitude and longitude, north up.';
  static override schema = schema;
  static readsView = true;

  async run(graph: StyledGraph, options: GeoOptions, { signal }: LayoutContext) {
    return (await import('./place.js')).placeOnMap(graph, options, signal);
  }
}
