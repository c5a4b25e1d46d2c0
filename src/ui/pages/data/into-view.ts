/** A ref for a question or a refusal that may arise while the user is further down the page. */
export function intoView(element: HTMLElement | null): void {
  element?.scrollIntoView({ block: 'nearest' });
}
