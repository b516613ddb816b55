// The little that is used of N3.js. Its published types would bring Node's globals into all of the source.
declare module 'n3' {
  interface Term {
    termType: string;
    value: string;
    language?: string;
    datatype?: { value: string };
  }

  export class Parser {
    parse(
      input: { on(event: 'data' | 'end' | 'error', listener: (text?: string) => void): void },
      onQuad: (
        error: (Error & { context?: { line?: number } }) | null,
        quad: Record<'subject' | 'predicate' | 'object' | 'graph', Term> | null,
      ) => void,
      onPrefix: (prefix: string, namespace: Term) => void,
    ): void;
  }
}
