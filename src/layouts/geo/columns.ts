// Finds the attributes that hold latitude and longitude.
import type { Columns } from '../../model/columns.js';

const LATITUDE = /(^|[^a-z])lat(itude)?($|[^a-z])/;
const LONGITUDE = /(^|[^a-z])(lon|lng|long|longitude)($|[^a-z])/;

/** Degrees from a number or from its text, else NaN. Longitudes may run from 0 to 360. */
export function degreesOf(value: unknown, most: 90 | 360): number {
  const degrees = typeof value === 'number' || (typeof value === 'string' && value.trim()) ? Number(value) : NaN;
  return Math.abs(degrees) <= most ? degrees : NaN;
}

/** The names that read as a latitude and a longitude, such as `Lat` and `decimalLongitude`. The shortest wins. */
export function coordinateNames(names: Iterable<string>): { latitude?: string; longitude?: string } {
  const sorted = [...names].sort((a, b) => a.length - b.length);
  const find = (pattern: RegExp): string | undefined =>
    sorted.find((name) => pattern.test(name.replace(/([a-z])([A-Z])/g, '$1 $2').toLowerCase()));
  return { latitude: find(LATITUDE), longitude: find(LONGITUDE) };
}

/** Whether most nodes have a place on the globe. */
export function hasCoordinates({ attributes, count }: { attributes: Columns; count: number }): boolean {
  const { latitude = '', longitude = '' } = coordinateNames(attributes.keys());
  if (!latitude || !longitude) return false;
  const isPlace = (value: unknown, slot: number): boolean =>
    !Number.isNaN(degreesOf(value, 90) + degreesOf(attributes.read(longitude, slot), 360));
  return attributes.ensure(latitude).values.filter(isPlace).length > count / 2;
}
