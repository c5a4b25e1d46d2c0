import { useEffect, useEffectEvent, type RefObject } from 'react';
import { usePresenting } from '../state/address';

const ANYWHERE: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1 };
/** Elsewhere these scroll. */
const IN_LIST: Record<string, number> = { ArrowUp: -1, ArrowDown: 1 };
/** What a clicker sends. It works wherever the focus is. */
const CLICKER: Record<string, number> = { PageUp: -1, PageDown: 1 };
const USES_ARROW_KEYS = 'input, select, textarea, [role="dialog"], [role="listbox"], [role="tab"], .scroller';

interface Options {
  list?: RefObject<HTMLElement | null>;
  /** For steps within a step: the directions that it takes ahead of the outer one. It leaves the others alone. */
  ahead?: readonly number[];
}

/** Steps back and forth with the arrow keys, unless the focus is in a control that needs them itself. */
export function useStepKeys(step: (by: number) => void, { list, ahead }: Options): void {
  const presenting = usePresenting();
  const onKey = useEffectEvent((event: KeyboardEvent) => {
    const { key, altKey, ctrlKey, metaKey, shiftKey, defaultPrevented } = event;
    const target = event.target as Element;
    if (altKey || ctrlKey || metaKey || shiftKey || defaultPrevented) return;
    const inList = target === document.body || list?.current?.contains(target);
    const arrow = target.closest(USES_ARROW_KEYS) ? undefined : (ANYWHERE[key] ?? (inList ? IN_LIST[key] : undefined));
    const by = (presenting ? CLICKER[key] : undefined) ?? arrow;
    if (!by || (ahead && !ahead.includes(by))) return;
    event.preventDefault();
    step(by);
  });
  const capture = ahead !== undefined;
  useEffect(() => {
    const listener = (event: KeyboardEvent): void => onKey(event);
    addEventListener('keydown', listener, capture);
    return () => removeEventListener('keydown', listener, capture);
  }, [capture]);
}
