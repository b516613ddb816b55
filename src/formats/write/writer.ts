// What a built-in format supplies in order to be written.
import type { Abilities } from './losses.js';
import type { Output } from './output.js';

export interface Writer extends Abilities {
  /** Yields lines. */
  write(output: Output): Iterable<string>;
}
