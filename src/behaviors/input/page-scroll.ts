// Tells whether a wheel or a finger could scroll the page.
/** Whether the page, or any box around the element, has somewhere to scroll to. */
export function pageCanScroll(host: Element): boolean {
  const { body, documentElement, scrollingElement } = host.ownerDocument;
  const overflows = (box: Element | null): boolean => box !== null && box.scrollHeight > box.clientHeight + 1;
  const overflowOf = (box: Element): string => getComputedStyle(box).overflowY;
  // The window takes its overflow from the body, unless the root has one of its own.
  const ruler = overflowOf(documentElement) === 'visible' ? body : documentElement;
  let box: Element | undefined = host;
  while (box && box !== ruler && box !== documentElement) {
    if (box.matches(':fullscreen') && !overflows(box)) return false;
    if (/auto|scroll/.test(overflowOf(box)) && overflows(box)) return true;
    box = box.assignedSlot ?? box.parentElement ?? (box.getRootNode() as Partial<ShadowRoot>).host;
  }
  return !/hidden|clip/.test(overflowOf(ruler)) && overflows(scrollingElement);
}
