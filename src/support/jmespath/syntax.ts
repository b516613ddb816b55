// Parses JMESPath, and gives a syntax error its position and a hint.
import jmespath from 'jmespath';
import { GraphViewerError, messageOf } from '../errors.js';
import { suggestName } from '../nearest-name.js';
import { isRecord } from '../objects.js';
import { FUNCTIONS } from './functions.js';

/** A node of jmespath's syntax tree. A slice's children are numbers. */
export interface Syntax {
  type: string;
  name: string;
  value: unknown;
  children: Syntax[];
}

/** JSON literals come first, in a form that needs no stack however long a list of ids is. */
const TOKEN =
  /`[^`\\]*(?:\\.[^`\\]*)*`|(["'`])(?:\\.|(?!\1)[^\\])*\1|[A-Za-z_]\w*|-?\d+(?:\.\d+)?|\[\?|&&|\|\||[<>=!]=|\S/gs;
const NAME = /^[A-Za-z_]/;
const INFIX = /^(&&|\|\|?|[<>=!]=|[<>.])$/;
const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '[?': ']', '{': '}' };
const MEANT: Record<string, string> = { '=': '==', '&': '&&', and: '&&', or: '||' };
/** Far more than anyone writes, and far less than would exhaust the stack of the parser. */
const MOST_NESTING = 100;

/** jmespath reads a literal letter by letter, so a list of ids that is longer than this goes straight to `JSON.parse`. */
const LONG_LITERAL = 2000;
/** A filter is parsed anew at each change of any part of it, and has only a few such lists. */
const MOST_REMEMBERED = 4;
const longLists = new Map<string, unknown>();
/** Stands for such a list in the text that jmespath gets. */
const PLACEHOLDER = '\0list';

function longListOf(token: string): unknown {
  if (token.length < LONG_LITERAL || !token.startsWith('`[')) return undefined;
  try {
    const list: unknown = longLists.get(token) ?? JSON.parse(token.slice(1, -1));
    longLists.delete(token);
    if (longLists.set(token, list).size > MOST_REMEMBERED) longLists.delete(longLists.keys().next().value!);
    return list;
  } catch {
    // It may have JMESPath's own escapes. If not, the usual check says what is wrong.
    return undefined;
  }
}

interface Bracket {
  closer: string;
  /** The function that it calls, and where its name stands. */
  call?: [name: string, position: number];
  commas: number;
}

type Fail = (problem: string, position: number) => never;

function checkCall({ call, commas }: Bracket, isEmpty: boolean, fail: Fail): void {
  if (!call) return;
  const [name, position] = call;
  if (!Object.hasOwn(FUNCTIONS, name))
    fail(`unknown function "${name}". ${suggestName(name, Object.keys(FUNCTIONS))}`, position);
  // Those that take any number of arguments declare none.
  const { length } = FUNCTIONS[name];
  if (isEmpty || (length > 0 && length !== commas + 1)) {
    fail(`${name}() takes ${length || 'at least 1'} argument${length > 1 ? 's' : ''}.`, position);
  }
}

function checkLiteral(token: string, position: number, fail: Fail): void {
  if (token.length === 1) fail(`this ${token} is never closed.`, position);
  try {
    compile(token);
  } catch {
    fail(`${token} is not valid JSON.`, position);
  }
}

/**
 * jmespath's parser tells no positions, and lets `a.`, `(a b)` and unclosed quotes pass, so the order of the tokens is
 * checked here first. Returns the text with `.'name'` respelt as `."name"`, and long lists moved to `lists`.
 */
function checkTokens(text: string, lists: unknown[], fail: Fail): string {
  const brackets: Bracket[] = [];
  let expectsValue = true;
  let last = '';
  let lastPosition = 0;
  const respelt = text.replace(TOKEN, (token: string, _quote: unknown, position: number) => {
    const bracket = brackets.at(-1);
    const unexpected = (hint = ''): never => fail(`unexpected ${token}.${hint && ` ${hint}`}`, position);
    const inIndex = bracket?.closer === ']' && (last === '[' || last === ':');
    if (last === '.' && !/^([\w"'*{]|\[$)/.test(token)) unexpected('A name must follow the dot.');
    if (last === '.' && token[0] === "'" && token.length > 1)
      token = JSON.stringify(token.slice(1, -1).replaceAll("\\'", "'"));

    if (Object.hasOwn(CLOSERS, token)) {
      const isCall = token === '(' && !expectsValue && NAME.test(last);
      if (!expectsValue && !isCall && token[0] !== '[') unexpected();
      brackets.push({ closer: CLOSERS[token], call: isCall ? [last, lastPosition] : undefined, commas: 0 });
      if (brackets.length > MOST_NESTING) fail('brackets are nested too deeply.', position);
      expectsValue = true;
    } else if (/^[)\]}]$/.test(token)) {
      if (bracket?.closer !== token) return unexpected();
      checkCall(bracket, last === '(', fail);
      if (expectsValue && !inIndex) unexpected('A value is missing before it.');
      brackets.pop();
      expectsValue = false;
    } else if (token === ',' || token === ':') {
      if (!bracket || (expectsValue && !(token === ':' && inIndex))) return unexpected();
      if (token === ':' && bracket.closer !== '}' && !inIndex && !/^-?\d/.test(last)) {
        unexpected('Put a name that holds a colon in double quotes.');
      }
      bracket.commas++;
      expectsValue = true;
    } else if (!expectsValue) {
      const meant = Object.hasOwn(MEANT, token.toLowerCase()) && MEANT[token.toLowerCase()];
      if (!INFIX.test(token)) unexpected(meant ? `Write ${meant} instead.` : 'Put an unusual name in double quotes.');
      expectsValue = true;
    } else if (token !== '!' && token !== '&') {
      const list = longListOf(token);
      if (list) token = `\`${JSON.stringify({ [PLACEHOLDER]: lists.push(list) - 1 })}\``;
      else if (/^["'`]/.test(token)) checkLiteral(token, position, fail);
      else if (/^-?\d/.test(token) ? !inIndex : /^(true|false|null)$/.test(token) && /[<>=]$/.test(last)) {
        fail(`${token} needs backticks: write \`${token}\`.`, position);
      } else if (!/^([\w@*]|-\d)/.test(token))
        unexpected(INFIX.test(token) || token === '=' ? '' : 'Put an unusual name in double quotes.');
      expectsValue = false;
    }
    [last, lastPosition] = [token, position];
    return token;
  });
  if (expectsValue) fail('a value is missing at the end.', text.length);
  if (brackets.length > 0) fail(`a closing ${brackets.at(-1)?.closer} is missing.`, text.length);
  return respelt;
}

/** jmespath reads `!a.b` as `(!a).b`, which is always null. Whoever writes it means `!(a.b)`. */
function liftNegations(syntax: Syntax): Syntax {
  if (syntax.type === 'Slice' || !syntax.children) return syntax;
  const children = syntax.children.map(liftNegations);
  const [first, ...rest] = children;
  if (first?.type !== 'NotExpression' || !/Subexpression|Projection|Flatten/.test(syntax.type))
    return { ...syntax, children };
  return { ...first, children: [liftNegations({ ...syntax, children: [first.children[0], ...rest] })] };
}

function putBack(syntax: Syntax, lists: unknown[]): void {
  const { type, value, children } = syntax;
  if (type === 'Literal' && isRecord(value) && PLACEHOLDER in value) syntax.value = lists[value[PLACEHOLDER] as number];
  else if (type === 'KeyValuePair') putBack(value as Syntax, lists);
  else if (type !== 'Slice') children?.forEach((child) => putBack(child, lists));
}

const compile = (text: string): Syntax => (jmespath as unknown as { compile(text: string): Syntax }).compile(text);

/** `place` opens the message of a syntax error, whose `details.position` counts from 0. */
export function parseExpression(text: string, place: string): Syntax {
  const fail: Fail = (problem, position) => {
    const message = `${place} "${text.slice(0, 200)}", at position ${position}: ${problem}`;
    throw new GraphViewerError('invalid-selector', message, { details: { selector: text, position } });
  };
  const lists: unknown[] = [];
  const respelt = checkTokens(text, lists, fail);
  try {
    const syntax = compile(respelt.replaceAll('\r', ' '));
    if (lists.length > 0) putBack(syntax, lists);
    return liftNegations(syntax);
  } catch (error) {
    return fail(`${messageOf(error)}.`, Math.max(0, text.search(/[[{]/)));
  }
}
