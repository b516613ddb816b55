// What the panels share, so that they need not import the explorer that arranges them.
import type { Graph } from '../../graph.js';
import type { ItemKind, Point } from '../../model/types.js';
import type { PhraseValues } from '../../support/phrases.js';
import type { Status } from '../status.js';
import type { StringName } from '../strings.js';
import type { Viewer } from '../viewer.js';
import type { Field, Fields } from './fields.js';
import type { FileOpener } from './file-opener.js';
import type { Filters } from './filters.js';
import type { Narrowing } from './narrowing.js';
import type { PanelName, PartName } from './parts.js';
import type { PathFinder } from './path-finder.js';
import type { Part } from './structure.js';

export interface MenuEntry {
  label: string;
  run: () => unknown;
  /** For a setting: whether it is on. */
  isOn?: boolean;
  icon?: string;
  /** Entries of different sections have a line between them. */
  section: string;
}

export interface ExplorerContext {
  readonly viewer: Viewer;
  readonly graph: Graph;
  readonly status: Status;
  /** The parts that `controls` asks for. */
  readonly parts: ReadonlySet<PartName>;
  readonly fields: Fields;
  readonly filters: Filters;
  readonly opener: FileOpener;
  /** The options of each algorithm that was run from the panel. */
  readonly runs: Map<string, Record<string, unknown>>;
  readonly narrowing: Narrowing;
  readonly paths: PathFinder;
  readonly selection: { nodes: string[]; edges: string[] };
  /** True while a form waits for a node. */
  isPicking: boolean;
  /** True while the inspector shows its attributes as a form. */
  isEditing: boolean;
  /** Whether layouts and algorithms keep to what the filter shows, when it hides anything. */
  keepsToShown: boolean;
  /** A phrase of the interface, in the page's words if it has given any. */
  t(name: StringName, values?: PhraseValues): string;
  /** Opens or closes a panel, and moves the focus with it. */
  toggle(name: PanelName): void;
  /** Selects exactly these, and brings a lone one into sight. */
  select(kind: ItemKind, ids: string[]): void;
  /** Selects a node and zooms in on it. */
  flyTo(id: string): void;
  /** Opens the table, sorted by a field. */
  showInTable(kind: ItemKind, field: Field): Promise<void>;
  /** Opens a menu at a point of the viewer, or under a button. */
  openMenu(entries: MenuEntry[], at: Point | HTMLElement): void;
  /** Moves the focus to what a selector finds, once it has rendered. */
  focusOn(selector: string): void;
  focusPanel(): void;
  focusGraph(): void;
  /** Renders every panel again. */
  refreshAll(): void;
  /** Does something that the user asked for, and shows its failure in place of earlier ones. */
  attempt(work: () => unknown): Promise<void>;
  /** What the page's filter and the user's conditions leave, but for the conditions with these keys. */
  partLeft(...without: string[]): Promise<Part>;
  /** How much the filter leaves, in words. */
  remaining(): string;
}
