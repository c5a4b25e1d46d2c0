/** A ref for a question that may arise while the user is further down the page. */
export function intoView(element: HTMLElement | null): void {
  element?.scrollIntoView({ block: 'nearest' });
}
