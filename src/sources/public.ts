// What this folder and the formats add to the package's API.
export {
  Format,
  listFormats,
  type FileContent,
  type FormatClass,
  type FormatFile,
  type FormatInfo,
  type FormatReadOptions,
  type RegisteredFormat,
} from '../formats/format.js';
export type { ExportOptions, Limits, ReadOptions } from '../formats/options.js';
export type { TablePreview } from '../formats/tables/preview.js';
export type { FormatConfig } from './built-in.js';
export { DataSource, type DataSourceClass, type DataSourceInfo, type GraphData } from './data-source.js';
export type { LoadInput, LoadOptions, LoadProgress } from './load-options.js';
export { previewTables } from './read-input.js';
export type { RandomConfig } from './generators/random.js';
export type { RestConfig } from './generators/rest/rest.js';
export type { WebSocketConfig } from './generators/websocket.js';
export type { Database, DatabaseHits } from './database.js';
export type { DatabaseConfig } from './databases/connection.js';
export type { CypherConfig } from './databases/cypher.js';
export type { SparqlConfig } from './databases/sparql.js';
export type { SqlConfig } from './databases/sql.js';
