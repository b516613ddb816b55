// The entry of the explorer's code, which loads on first use.
import { define } from '../component.js';
import { defaultStrings } from '../strings.js';
import { adoptStyles } from '../style-sheets.js';
import { AnalysePanel } from './analyse-panel.js';
import { ColumnChooser } from './column-chooser.js';
import { controlStyles } from './control-styles.js';
import { Explorer } from './explorer.js';
import { ExportPanel } from './export-panel.js';
import { Facet } from './facet.js';
import { FilterPanel } from './filter-panel.js';
import { histogramStyles } from './histogram-styles.js';
import { Inspector } from './inspector.js';
import { LayoutPanel } from './layout-panel.js';
import { layoutStyles } from './layout-styles.js';
import { Menu } from './menu.js';
import { Minimap } from './minimap.js';
import { OpenPanel } from './open-panel.js';
import { OptionsForm } from './options-form.js';
import { OverviewPanel } from './overview-panel.js';
import { panelStyles } from './panel-styles.js';
import { Search } from './search.js';
import { EXPLORER_STRINGS } from './strings.js';
import { StylePanel } from './style-panel.js';
import { tableStyles } from './table-styles.js';
import { Table } from './table.js';
import { Timeline } from './timeline.js';
import { Tools } from './tools.js';

/** Readies a viewer's shadow root for the explorer. */
export function install(root: ShadowRoot): void {
  Object.assign(defaultStrings, EXPLORER_STRINGS);
  define({
    analyse: AnalysePanel,
    columns: ColumnChooser,
    export: ExportPanel,
    facet: Facet,
    filter: FilterPanel,
    inspector: Inspector,
    layout: LayoutPanel,
    menu: Menu,
    minimap: Minimap,
    open: OpenPanel,
    options: OptionsForm,
    overview: OverviewPanel,
    search: Search,
    style: StylePanel,
    table: Table,
    timeline: Timeline,
    tools: Tools,
    explorer: Explorer,
  });
  adoptStyles(root, [controlStyles, panelStyles, histogramStyles, tableStyles, layoutStyles]);
}
