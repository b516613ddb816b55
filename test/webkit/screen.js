// An X display whose pixels can be read. WebKit's own screenshots repaint the page, which hides faults of compositing.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PNG } from 'pngjs';

/** Xvfb keeps its screen as an XWD file: a header of big-endian words, a colour map, then rows of blue, green and red. */
function readXwd(path) {
  const file = readFileSync(path);
  const [headerSize, width, height, rowSize, colors] = [0, 4, 5, 12, 19].map((word) => file.readUInt32BE(4 * word));
  const image = new PNG({ width, height });
  for (let y = 0; y < height; y++) {
    for (let x = 0, from = headerSize + 12 * colors + y * rowSize; x < width; x++, from += 4) {
      image.data.writeUInt32BE(file.readUIntLE(from, 3) * 256 + 255, 4 * (y * width + x));
    }
  }
  return image;
}

export async function startScreen({ width, height }) {
  const folder = mkdtempSync(join(tmpdir(), 'graph-viewer-'));
  const args = ['-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', `${width}x${height}x24`, '-fbdir', folder];
  const server = spawn('Xvfb', args, { stdio: ['ignore', 'pipe', 'ignore'] });
  await once(server, 'spawn').catch(() => Promise.reject(new Error('No Xvfb found. Install xvfb.')));
  const [number] = await once(server.stdout, 'data');
  return {
    display: `:${Number(number)}`,
    read: () => readXwd(join(folder, 'Xvfb_screen0')),
    async stop() {
      if (server.kill()) await once(server, 'exit');
      rmSync(folder, { recursive: true });
    },
  };
}
