// Each suggestion sets as little as it can, so that those of several algorithms combine.
import type { StyleLayer, SuggestedStyles } from '../styles/types.js';
import type { SuggestionInput } from './definition.js';

type Styles = StyleLayer['styles'];

const everything = (styles: Styles): SuggestedStyles => ({ layers: [{ selector: '*', styles }] });

export const size = ({ field, title }: SuggestionInput): SuggestedStyles =>
  everything({ node: { size: { field, title, scale: 'sqrt', range: [0.6, 3] } } });

export const width = ({ field, title }: SuggestionInput): SuggestedStyles =>
  everything({ edge: { line: { width: { field, title, scale: 'linear', range: [0.5, 7] } } } });

/** The opacity of what was not found: still there to give the shape, and plainly not part of the answer. */
const FADED = 0.25;

/** Nodes without a result are faded, or their own colour would pass for the nearest one in the legend. */
function paint({ field, isPartial }: SuggestionInput, node: Styles['node']): SuggestedStyles {
  const { layers } = everything({ node });
  const fading = { selector: `${field} == \`null\``, styles: { node: { opacity: FADED } } };
  return { layers: isPartial() ? [...layers, fading] : layers };
}

export const colours = (finding: SuggestionInput): SuggestedStyles =>
  paint(finding, { color: { field: finding.field, title: finding.title, scale: 'categorical' } });

export const ramp = (finding: SuggestionInput): SuggestedStyles =>
  paint(finding, { color: { field: finding.field, title: finding.title, scale: 'linear' } });

export const slices = (finding: SuggestionInput): SuggestedStyles =>
  finding.options.flatten ? colours(finding) : paint(finding, { pie: { field: finding.field, title: finding.title } });

const isTrue = (field: string): string => `${field} == \`true\``;

/** The edges whose result is true, in the accent colour. */
export const chosenEdges = ({ field, title }: SuggestionInput): SuggestedStyles => ({
  layers: [
    { selector: isTrue(field), legend: title, styles: { edge: { line: { color: 'accent', width: 3, opacity: 1 } } } },
  ],
});

function spotlight(finding: SuggestionInput, found: readonly StyleLayer[]): SuggestedStyles {
  if (!finding.marked) return { layers: [] };
  return {
    layers: [
      { selector: '*', styles: { edge: { line: { opacity: 0.12 } } } },
      // Without their labels, the others leave room for those of the marked nodes.
      { selector: `${finding.highlight} != \`true\``, styles: { node: { opacity: FADED, label: { text: false } } } },
      { selector: isTrue(finding.highlight), styles: { node: { opacity: 1 } } },
      ...found,
    ],
  };
}

/** The marked nodes and chosen edges, with the rest dimmed. Nodes keep their colours. */
export const highlight = (finding: SuggestionInput): SuggestedStyles => spotlight(finding, chosenEdges(finding).layers);

/** For findings that have no edge: the nodes whose result is true carry the accent. */
export const highlightNodes = (finding: SuggestionInput): SuggestedStyles =>
  spotlight(finding, [
    { selector: isTrue(finding.field), legend: finding.title, styles: { node: { color: 'accent' } } },
  ]);

export const pathOrRamp = (finding: SuggestionInput): SuggestedStyles =>
  finding.marked ? highlight(finding) : ramp({ ...finding, title: 'Distance' });

export function flowWidth({ field, title }: SuggestionInput): SuggestedStyles {
  const width = { field: `abs(${field})`, title, scale: 'linear', range: [2, 8] } as const;
  const selector = `${field} > \`0\` || ${field} < \`0\``;
  return { layers: [{ selector, styles: { edge: { line: { width, color: 'accent', opacity: 1 } } } }] };
}

export const cut = (finding: SuggestionInput): SuggestedStyles => ({
  layers: [...colours({ ...finding, title: 'Side' }).layers, ...chosenEdges(finding).layers],
});

export const ghosts = ({ summary }: SuggestionInput): SuggestedStyles => ({
  layers: [],
  ghostEdges: (summary.predictions as { source: string; target: string; score: number }[])
    .filter(({ score }) => score > 0)
    .map(({ source, target }) => ({ source, target })),
});
