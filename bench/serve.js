// Serves the page on which anyone can run the zoom benchmark: npm run bench:gpu
import { startServer } from '../scripts/server.js';

const { url } = await startServer();
console.log(`Open ${url}/bench/zoom.html`);
