// The words that behaviors show and speak, in English.
import { fillPhrase, type Phrase, type PhraseValues } from '../support/phrases.js';

const DEFAULTS = {
  wheelHint: 'Hold {key} and scroll to zoom',
  connectHint: 'Choose the node to connect to',
  graphSummary: 'Graph of {nodes} and {edges}',
  keyboardHelp: 'Arrow keys follow edges. Page Down visits every node. Enter selects. Plus and minus zoom.',
  countOfNodes: '{count} node|{count} nodes',
  countOfEdges: '{count} edge|{count} edges',
  countOfNeighbors: '{count} neighbour|{count} neighbours',
  countOfOthers: 'and {count} more',
  spokenSelected: 'selected',
  spokenCollapsed: 'collapsed',
  spokenCleared: 'Selection cleared',
  spokenDeadEnd: 'No neighbour that way',
};

/** The words that behaviors show and speak. */
export type BehaviorStrings = Record<keyof typeof DEFAULTS, Phrase>;

/** The page's own words for a phrase, or else the English ones. */
export function phrase(
  viewer: { strings: Partial<BehaviorStrings> | undefined },
  name: keyof BehaviorStrings,
  values?: PhraseValues,
): string {
  return fillPhrase(viewer.strings?.[name] ?? DEFAULTS[name], values);
}
