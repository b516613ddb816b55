// What the all-in-one script knows of itself. The build defines this around it.

declare const GRAPH_VIEWER_SCRIPT: { url: string | undefined; text(): string; hasExtras(): boolean } | undefined;

/** Undefined in the modules. */
export const ownScript = typeof GRAPH_VIEWER_SCRIPT === 'undefined' ? undefined : GRAPH_VIEWER_SCRIPT;
