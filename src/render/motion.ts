// Easing, and the arithmetic that it needs.

export const prefersReducedMotion = (): boolean => matchMedia('(prefers-reduced-motion: reduce)').matches;

/** How far an animation has come at `now`, from 0 to 1, slowing towards its end. */
export function easedProgress(start: number, duration: number, now: number): number {
  return 1 - (1 - clamp((now - start) / duration, 0, 1)) ** 3;
}

export const mix = (from: number, to: number, share: number): number => from + (to - from) * share;

export const clamp = (value: number, low: number, high: number): number => Math.min(high, Math.max(low, value));
