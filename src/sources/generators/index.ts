// The built-in sources that are not formats, in one chunk that loads on first use.
export { random } from './random.js';
export { rest } from './rest/rest.js';
export { websocket } from './websocket.js';
