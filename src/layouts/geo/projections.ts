// The map projections, in world units of a kilometre at the equator.
import { geoEqualEarth, geoEquirectangular, geoMercator, type GeoProjection } from 'd3-geo';

const PROJECTIONS = { mercator: geoMercator, equirectangular: geoEquirectangular, 'equal-earth': geoEqualEarth };
export type ProjectionName = keyof typeof PROJECTIONS;

const EARTH_RADIUS = 6378.137;
/** Mercator has no room for the poles. Web maps end here, which makes the world a square. */
const MERCATOR_LIMIT = 85.0511;
/** A map is centred on a multiple of this, so that there are few enough maps to tell one from its positions alone. */
const MERIDIAN_STEP = 10;
/** Nodes that leave no wider gap than this are all over the world, which is then cut in the Pacific as usual. */
const WIDEST_OCEAN = 150;

export interface MapProjection {
  /** For shapes. */
  projection: GeoProjection;
  place(longitude: number, latitude: number): [x: number, y: number];
}

export function mapProjection(name: ProjectionName, meridian: number): MapProjection {
  const projection = PROJECTIONS[name]().scale(EARTH_RADIUS).translate([0, 0]).rotate([-meridian, 0]).precision(2);
  const limit = name === 'mercator' ? MERCATOR_LIMIT : 90;
  return {
    projection,
    place: (longitude, latitude) => projection([longitude, Math.max(-limit, Math.min(limit, latitude))])!,
  };
}

/** The meridian opposite the widest stretch without nodes, so that the map's edge does not part neighbours. */
export function centralMeridian(longitudes: Iterable<number>): number {
  const taken = new Set<number>();
  for (const longitude of longitudes) if (!Number.isNaN(longitude)) taken.add(Math.floor(longitude + 360) % 360);
  const sorted = [...taken].sort((a, b) => a - b);
  const gaps = sorted.map((degree, index) => (sorted[index + 1] ?? sorted[0] + 360) - degree);
  const widest = Math.max(...gaps);
  if (widest <= WIDEST_OCEAN) return 0;
  const middle = sorted[gaps.indexOf(widest)] + widest / 2 + 180;
  return (Math.round(middle / MERIDIAN_STEP) * MERIDIAN_STEP) % 360;
}

/** Every map that the layout can make. */
export function allProjections(): MapProjection[] {
  return (Object.keys(PROJECTIONS) as ProjectionName[]).flatMap((name) =>
    Array.from({ length: 360 / MERIDIAN_STEP }, (_, step) => mapProjection(name, step * MERIDIAN_STEP)),
  );
}
