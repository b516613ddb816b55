export { random } from './random.js';
export { rest } from './rest/rest.js';
export { websocket } from './websocket.js';
