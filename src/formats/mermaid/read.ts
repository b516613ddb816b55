// Reads a Mermaid flowchart or state diagram, by itself or from a fenced block in Markdown.
import type { Builder } from '../builder.js';
import type { TextInput } from '../text-input.js';
import { Diagram, plainText } from './diagram.js';
import { FlowchartParser } from './flowchart.js';
import { Scanner } from './scanner.js';
import { FENCE, FLOWCHART, opensAsMermaid, PREAMBLE, STATE_DIAGRAM, withPlainSpaces } from './signature.js';
import { StateParser } from './states.js';

/** A few milliseconds of work, beside which looking at the clock costs nothing. */
const STATEMENTS_PER_PAUSE = 1024;

/** One diagram's text from its keyword on, the line that this is at, and what came before it. */
interface Source {
  text: string;
  line: number;
  preamble: string;
}

const breaksIn = (text: string): number => text.split('\n').length - 1;

function sourceAt(whole: string, start: number, end: number): Source {
  const preamble = PREAMBLE.exec(whole.slice(start, end))![0];
  const at = start + preamble.length;
  return { text: whole.slice(at, end), line: 1 + breaksIn(whole.slice(0, at)), preamble };
}

function findSources(whole: string): Source[] {
  const fences = opensAsMermaid(whole) ? [] : [...whole.matchAll(new RegExp(FENCE, 'gm'))];
  if (fences.length === 0) return [sourceAt(whole, 0, whole.length)];
  return fences.map(({ index, 0: opening, 1: fence }) => {
    const end = new RegExp(`^[ \\t]*${fence}`, 'gm');
    end.lastIndex = index + opening.length;
    return sourceAt(whole, index + opening.length, end.exec(whole)?.index ?? whole.length);
  });
}

export async function readMermaid(input: TextInput, builder: Builder): Promise<void> {
  const sources = findSources(withPlainSpaces(await input.all(true)));
  const { text, line, preamble } =
    sources.find((source) => FLOWCHART.test(source.text) || STATE_DIAGRAM.test(source.text)) ?? sources[0];
  builder.line = line;
  const flowchart = FLOWCHART.exec(text);
  const opening = flowchart ?? STATE_DIAGRAM.exec(text);
  if (!opening && opensAsMermaid(text)) {
    const kind = /^[\w-]+/.exec(text)![0];
    const message = `this is a Mermaid "${kind}", which cannot be read. Only flowcharts and state diagrams can.`;
    throw builder.error(message, 'unknown-format', { kind });
  }
  const scanner = new Scanner(text.slice(opening?.[0].length), builder);
  if (!opening) scanner.expect(/(?!)/y, '"flowchart" or "stateDiagram", with at most a direction');
  if (sources.length > 1) builder.warn('several-graphs', `The file has ${sources.length} diagrams. Only one was read.`);

  const title = /^[ \t]*title:(.+)/m.exec(preamble)?.[1];
  if (title) builder.store.attributes.name = plainText(title);
  builder.directed = true;
  const diagram = new Diagram(builder);
  if (flowchart?.[1]) diagram.setDirection(flowchart[1]);
  const parser = new (flowchart ? FlowchartParser : StateParser)(scanner, diagram);
  for (let statements = 1; scanner.nextStatement(); statements++) {
    if (!diagram.takeStatement(scanner)) parser.statement();
    if (statements % STATEMENTS_PER_PAUSE === 0) await builder.pause();
  }
  parser.finish();
  diagram.finish();
}
