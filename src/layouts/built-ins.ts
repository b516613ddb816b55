// Registers the catalogue's layouts the way a plug-in registers its own.
import { BUILT_IN_LAYOUTS } from './catalogue.js';
import { GeoLayout } from './geo/layout.js';
import { Layout, type LayoutContext, type LayoutOptions } from './layout.js';
import { LiveForceAtlas2 } from './live/layout.js';
import type { StyledGraph } from './read-problem.js';

export function registerBuiltInLayouts(): void {
  for (const builtIn of BUILT_IN_LAYOUTS) {
    Layout.register(
      class extends Layout {
        static override type = builtIn.type;
        static override description = builtIn.description;
        static override schema = builtIn.schema;
        static readsView = true;

        async *run(graph: StyledGraph, options: LayoutOptions, context: LayoutContext) {
          yield* (await import('./execution.js')).workerFrames(graph, builtIn, options, context);
        }
      },
    );
  }
  Layout.register(LiveForceAtlas2);
  Layout.register(GeoLayout);
}
