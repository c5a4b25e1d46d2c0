const ZOOMS = [2, 1.8, 1.6, 1.45, 1.3, 1.2, 1.1, 1, 0.9, 0.8, 0.7];
/** The narrowest page, before zooming, that keeps a lesson's two columns. */
const NARROWEST = 850;

/** Keeps the page at the largest zoom that shows all of it. Within one slide it only shrinks, so that it does not jump. */
export function fitToScreen(main: HTMLElement): () => void {
  const { style } = document.documentElement;
  const overflows = (): boolean =>
    [main, ...main.querySelectorAll('.stage')].some((part) => part.scrollHeight > part.clientHeight + 1);
  let fittedSlide = '';
  let zooms = ZOOMS;
  let frame = 0;
  const fit = (): void => {
    const slide = `${location.hash} ${innerWidth} ${innerHeight}`;
    if (slide !== fittedSlide) {
      fittedSlide = slide;
      zooms = ZOOMS.filter((zoom) => zoom <= Math.max(1, innerWidth / NARROWEST));
    }
    style.setProperty('--zoom', String(zooms[0]));
    while (zooms.length > 1 && overflows()) {
      zooms = zooms.slice(1);
      style.setProperty('--zoom', String(zooms[0]));
    }
  };
  const soon = (): void => {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(fit);
  };
  const observer = new MutationObserver(soon);
  observer.observe(main, { subtree: true, childList: true, characterData: true });
  addEventListener('resize', soon);
  fit();
  return () => {
    observer.disconnect();
    removeEventListener('resize', soon);
    cancelAnimationFrame(frame);
  };
}
