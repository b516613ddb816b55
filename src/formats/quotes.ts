// The warning that several readers give of a stray quote.
import type { Builder } from './builder.js';

export function warnOfQuote(text: string, builder: Builder): void {
  builder.warn('stray-quote', 'A quote is not closed or escaped.', text);
}
