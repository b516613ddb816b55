import { executeServerCommand } from '@web/test-runner-commands';

const command = async (name, payload) => (await executeServerCommand(name, payload)).result;
const remote = (name) => new Proxy({}, { get: (_, method) => (...args) => command(name, { method, args }) }); // prettier-ignore

/** Puppeteer's `page.mouse` and `page.keyboard`. */
export const mouse = remote('mouse');
export const keyboard = remote('keyboard');
export const devtools = (method, params) => command('devtools', { method, params });
export const setViewport = (changes = {}) => command('viewport', changes);
export const emulateMedia = (features = {}) => command('media', features);
/** `print`, or nothing for the screen. */
export const emulateMediaType = (type) => command('mediaType', { type });
export const saveScreenshot = (path) => command('screenshot', { path });

// The test runner opens each page at a size of its own.
await setViewport();

/** `type` is touchStart, touchMove, touchEnd or touchCancel; `points` are the fingers that are down. */
export const touch = (type, points = []) =>
  devtools('Input.dispatchTouchEvent', { type, touchPoints: points.map(({ x, y }, id) => ({ x, y, id })) });

export const nextFrame = () => new Promise(requestAnimationFrame);
export const nextEvent = (target, type) =>
  new Promise((resolve) => target.addEventListener(type, resolve, { once: true }));

/** The pixels of an image, addressed in CSS pixels. */
export class Pixels {
  static async of(url, scale = 1) {
    const image = new Image();
    image.src = url;
    await image.decode();
    const context = new OffscreenCanvas(image.width, image.height).getContext('2d', { willReadFrequently: true });
    context.drawImage(image, 0, 0);
    const { data, width, height } = context.getImageData(0, 0, image.width, image.height);
    return Object.assign(new Pixels(), { data, width, height, scale });
  }

  /** [red, green, blue] */
  at({ x, y }) {
    const start = 4 * (Math.floor(y * this.scale) * this.width + Math.floor(x * this.scale));
    return [this.data[start], this.data[start + 1], this.data[start + 2]];
  }

  /** The number of CSS pixels in `box` that pass `test`, and the box around them. */
  find(test, { left = 0, top = 0, right = this.width / this.scale, bottom = this.height / this.scale } = {}) {
    const found = { count: 0, left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
    for (let y = Math.floor(top); y < bottom; y++) {
      for (let x = Math.floor(left); x < right; x++) {
        if (!test(this.at({ x, y }), x, y)) continue;
        found.count++;
        found.left = Math.min(found.left, x);
        found.top = Math.min(found.top, y);
        found.right = Math.max(found.right, x + 1);
        found.bottom = Math.max(found.bottom, y + 1);
      }
    }
    return found;
  }

  /** How many pixels of `box` clearly differ from another image's. */
  differences(other, box, tolerance = 40) {
    return this.find((color, x, y) => !isNear(other.at({ x, y }), tolerance)(color), box).count;
  }
}

export const isNear =
  (wanted, tolerance = 40) =>
  (color) =>
    wanted.every((channel, index) => Math.abs(channel - color[index]) <= tolerance);

/** What the page really shows. */
export async function screenshot() {
  return Pixels.of(`data:image/png;base64,${await command('screenshot', {})}`, devicePixelRatio);
}
