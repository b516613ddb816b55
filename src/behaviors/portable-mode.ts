// The part of a mode that can go into another page.
import { BUILT_IN_BEHAVIORS } from './built-ins.js';
import { typeOf, type Mode } from './modes.js';

/** Leaves out plug-ins, which that page lacks, and `expand-node`, whose config may hold a server's keys. */
export function portableMode(mode: Mode = []): Mode {
  const types = BUILT_IN_BEHAVIORS.map(({ type }) => type).filter((type) => type !== 'expand-node');
  return mode.filter((entry) => types.includes(typeOf(entry)));
}
