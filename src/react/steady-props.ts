// JSX makes `layoutConfig={{ seed: 2 }}` anew on each render, and the element would take each as a reason to start over.
import { useEffect, useRef } from 'react';

const isPlain = (value: unknown): value is Record<string, unknown> =>
  Array.isArray(value) || (value instanceof Object && Object.getPrototypeOf(value) === Object.prototype);

function isEqual(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (!isPlain(a) || !isPlain(b) || Array.isArray(a) !== Array.isArray(b)) return false;
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => key in b && isEqual(a[key], b[key]));
}

/** Gives `props`, in which a value that equals the last render's is that render's own object. */
export function useSteadyProps<Props extends object>(props: Props): Props {
  const committed = useRef<Record<string, unknown>>({});
  const steady = Object.fromEntries(
    Object.entries(props).map(([name, value]: [string, unknown]) => {
      const earlier = committed.current[name];
      return [name, isEqual(earlier, value) ? earlier : value];
    }),
  );
  useEffect(() => void (committed.current = steady));
  return steady as Props;
}
