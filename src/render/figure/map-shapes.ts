// Projects GeoJSON into two paths in world units: areas to fill, and lines and points to stroke.
import { geoArea, geoPath } from 'd3-geo';
import type { GeoJSON, Geometry, Position } from 'geojson';
import type { MapProjection } from '../../layouts/geo/projections.js';
import { GraphViewerError } from '../../support/errors.js';
import { timeSlicer } from '../../support/pause.js';

export interface MapPaths {
  areas: string;
  lines: string;
}

function* geometriesOf(shape: GeoJSON | null): Generator<Geometry> {
  if (shape?.type === 'FeatureCollection') for (const feature of shape.features) yield* geometriesOf(feature);
  else if (shape?.type === 'Feature') yield* geometriesOf(shape.geometry);
  else if (shape?.type === 'GeometryCollection') for (const part of shape.geometries) yield* geometriesOf(part);
  else if (shape?.type === 'MultiPolygon')
    for (const coordinates of shape.coordinates) yield { type: 'Polygon', coordinates };
  else if (shape) yield shape;
}

/** d3-geo takes a ring that runs as RFC 7946 asks for all the globe but that ring, and files come wound either way. */
function wound(coordinates: Position[][]): Geometry {
  const isInsideOut = geoArea({ type: 'Polygon', coordinates: coordinates.slice(0, 1) }) > 2 * Math.PI;
  return { type: 'Polygon', coordinates: isInsideOut ? coordinates.map((ring) => [...ring].reverse()) : coordinates };
}

export async function projectShapes(shapes: GeoJSON, { projection }: MapProjection): Promise<MapPaths> {
  // A point has no size in the world. It shows as the round cap of a line.
  const draw = geoPath(projection).digits(3).pointRadius(0.001);
  const paths = { areas: '', lines: '' };
  const pause = timeSlicer();
  try {
    for (const geometry of geometriesOf(shapes)) {
      if (geometry.type === 'Polygon') paths.areas += draw(wound(geometry.coordinates)) ?? '';
      else paths.lines += draw(geometry) ?? '';
      await pause();
    }
  } catch (cause) {
    throw new GraphViewerError('invalid-underlay', 'The underlay has a shape without proper coordinates.', { cause });
  }
  return paths;
}
