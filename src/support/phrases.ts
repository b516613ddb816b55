// Fills in the texts that a page can translate.

export type PhraseValues = Record<string, string | number>;

/** `{name}` stands for a value, and `one|many` chooses by `{count}`. A function serves a language with other rules. */
export type Phrase = string | ((values: PhraseValues) => string);

export function fillPhrase(phrase: Phrase, values: PhraseValues = {}): string {
  if (typeof phrase === 'function') return phrase(values);
  const [one, many = one] = 'count' in values ? phrase.split('|') : [phrase];
  return (values.count === 1 ? one : many).replace(/\{(\w+)\}/g, (whole, key: string) =>
    (values[key] ?? whole).toLocaleString(),
  );
}
