/**
 * Loads the text of worker.js, for an app whose bundler left the file behind. It is undefined but in the build for
 * bundlers, where scripts/build/library.js stands in for this module.
 */
export const loadEmbeddedScript = undefined as (() => Promise<string>) | undefined;
