// The interface's words, and the page's replacements for them.
import { fillPhrase, type Phrase, type PhraseValues } from '../support/phrases.js';
import type { EXPLORER_STRINGS } from './explorer/strings.js';

/** The words that an element needs without `controls`. */
export const BASIC_STRINGS = {
  legend: 'Legend',
  moreCategories: '{count} more',
  loading: 'Loading…',
  layingOut: 'Laying out…',
  running: 'Running {name}…',
  dismiss: 'Dismiss',
  problems: '{count} problem|{count} problems',
  examples: 'For example: {examples}',
};

export type StringName = keyof typeof BASIC_STRINGS | keyof typeof EXPLORER_STRINGS;

/** The words of the interface, but for those of the behaviors. */
export type Strings = Record<StringName, Phrase>;

/** The explorer adds its own when it loads. */
export const defaultStrings: Partial<Strings> = { ...BASIC_STRINGS };

export function translate(own: Partial<Strings> | undefined, name: StringName, values?: PhraseValues): string {
  return fillPhrase(own?.[name] ?? defaultStrings[name] ?? name, values);
}
