// How many helpers a system can keep busy. It stands alone, since the calling thread asks too.

/** A step on this many bodies takes about half a millisecond, and on fewer hardly longer than a message. */
const WORK_FOR_ONE = 4000;
/** Against a body, in the time that a step takes. */
const SPRING_COST = 1 / 20;

/** Each helper costs the main worker a copy of all positions, so their number grows only with the root of the work. */
export const helpersFor = (bodies: number, springs: number): number =>
  Math.floor(Math.sqrt((bodies + SPRING_COST * springs) / WORK_FOR_ONE));
