import { useEffect, useEffectEvent, type RefObject } from 'react';

const ANYWHERE: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1 };
/** Elsewhere these scroll. */
const IN_LIST: Record<string, number> = { ArrowUp: -1, ArrowDown: 1 };
const OWN_ARROWS = 'input, select, textarea, [role="dialog"], [role="listbox"], [role="tab"], .scroller';

/** Steps back and forth with the arrow keys, unless the focus is in a control that needs them itself. */
export function useStepKeys(list: RefObject<HTMLElement | null>, step: (by: number) => void): void {
  const onKey = useEffectEvent((event: KeyboardEvent) => {
    const target = event.target as Element;
    if (event.altKey || event.ctrlKey || event.metaKey || event.shiftKey || target.closest(OWN_ARROWS)) return;
    const by =
      ANYWHERE[event.key] ??
      (target === document.body || list.current?.contains(target) ? IN_LIST[event.key] : undefined);
    if (!by) return;
    event.preventDefault();
    step(by);
  });
  useEffect(() => {
    const listener = (event: KeyboardEvent): void => onKey(event);
    addEventListener('keydown', listener);
    return () => removeEventListener('keydown', listener);
  }, []);
}
