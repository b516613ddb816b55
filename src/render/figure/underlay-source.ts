// Fetches an underlay, and tells whether it is GeoJSON or an image.
import type { GeoJSON } from 'geojson';
import { GraphViewerError, messageOf, throwIfAborted } from '../../support/errors.js';
import { isRecord } from '../../support/objects.js';

/** An image is kept as a data URL, so that an SVG or a saved page stands alone. */
export type UnderlaySource = { shapes: GeoJSON } | { image: HTMLImageElement };

const refusal = (problem: string, cause?: unknown): GraphViewerError =>
  new GraphViewerError('invalid-underlay', `The underlay ${problem}`, { cause });

function asShapes(value: unknown): UnderlaySource {
  const type = isRecord(value) ? String(value.type) : '';
  if (type === 'Topology') throw refusal('is TopoJSON. Convert it to GeoJSON.');
  if (!/^((Multi)?(Point|LineString|Polygon)|Feature(Collection)?|GeometryCollection)$/.test(type))
    throw refusal('is JSON, but not GeoJSON.');
  return { shapes: value as GeoJSON };
}

function dataUrlOf(blob: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    Object.assign(reader, { onload: () => resolve(reader.result as string), onerror: () => reject(reader.error!) });
    reader.readAsDataURL(blob);
  });
}

async function download(url: string, signal: AbortSignal): Promise<string> {
  const response = await fetch(url, { signal });
  if (!response.ok) throw new Error(`the server answered ${response.status} ${response.statusText}`);
  const blob = await response.blob();
  const first = (await blob.slice(0, 100).text()).trimStart()[0];
  // Browsers tell one kind of bitmap from another by its bytes, whatever type it claims.
  const type = first === '<' ? 'image/svg+xml' : blob.type.startsWith('image/') ? blob.type : 'image/png';
  return first === '{' ? blob.text() : dataUrlOf(new Blob([blob], { type }));
}

/** Takes a URL, GeoJSON as text or as an object, or a file. */
export async function loadUnderlay(given: string | object, signal: AbortSignal): Promise<UnderlaySource> {
  if (typeof given !== 'string' && !(given instanceof Blob)) return asShapes(given);
  const url = typeof given === 'string' ? given : URL.createObjectURL(given);
  try {
    const text = /^\s*(\{|data:image\/)/.test(url) ? url : await download(url, signal);
    if (text.trimStart().startsWith('{')) return asShapes(JSON.parse(text));
    const image = Object.assign(new Image(), { src: text });
    await image.decode().catch(() => Promise.reject(refusal('is neither GeoJSON nor an image.')));
    return { image };
  } catch (cause) {
    throwIfAborted(signal);
    throw cause instanceof GraphViewerError ? cause : refusal(`did not load: ${messageOf(cause)}.`, cause);
  } finally {
    if (url !== given) URL.revokeObjectURL(url);
  }
}
