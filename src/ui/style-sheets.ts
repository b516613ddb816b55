// A constructed style sheet belongs to one document, and a shadow root drops it on moving to another. So each document
// gets its own copies, and a root remembers what it should have.
import type { CSSResultOrNative } from 'lit';

const wanted = new WeakMap<ShadowRoot, CSSResultOrNative[]>();
const copies = new WeakMap<Document, Map<CSSResultOrNative, CSSStyleSheet>>();

/** A subclass of the element may give a sheet in place of Lit's `css`. */
const textOf = (style: CSSResultOrNative): string =>
  'cssText' in style ? style.cssText : Array.from(style.cssRules, ({ cssText }) => cssText).join('');

/** Adds styles to a shadow root, and puts back any that a move has cost it. */
export function adoptStyles(root: ShadowRoot, more: readonly CSSResultOrNative[]): void {
  const styles = [...new Set([...(wanted.get(root) ?? []), ...more])];
  wanted.set(root, styles);
  const page = root.ownerDocument;
  if (!page.defaultView) return;
  const sheets = copies.get(page) ?? new Map<CSSResultOrNative, CSSStyleSheet>();
  copies.set(page, sheets);
  for (const style of styles) {
    let sheet = sheets.get(style);
    if (!sheet) {
      sheets.set(style, (sheet = new page.defaultView.CSSStyleSheet()));
      sheet.replaceSync(textOf(style));
    }
    if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  }
}
