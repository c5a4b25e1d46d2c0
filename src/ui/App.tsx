import { lazy, Suspense, useEffect, type ComponentType, type ReactNode } from 'react';
import { t } from '../messages/say';
import { CrashBanner, ErrorBoundary } from './components/Failures';
import { Problems, Waiting } from './components/Feedback';
import { ScenarioSwitch } from './components/ScenarioSwitch';
import { StoreBanner } from './components/StoreBanner';
import { ThemeSwitch } from './components/ThemeSwitch';
import { useFileDrop } from './data/useFileDrop';
import { ReviewPage } from './review/ReviewPage';
import { hrefOf, PLACES, useAddress, wayTo, type Place } from './state/address';
import { useWorkbench } from './state/workbench';

const PAGES: Record<Place, ComponentType> = {
  data: lazy(async () => ({ default: (await import('./data/DataPage')).DataPage })),
  review: ReviewPage,
  history: lazy(async () => ({ default: (await import('./history/HistoryPage')).HistoryPage })),
  'what-if': lazy(async () => ({ default: (await import('./what-if/WhatIfPage')).WhatIfPage })),
};

function DataBadge(): ReactNode {
  const overview = useWorkbench((state) => state.overview);
  if (!overview) return null;
  return (
    <a className={overview.sample ? 'badge caution' : 'badge'} href={hrefOf('data')}>
      {overview.sample ? t('app.sample') : t('app.ownData', { stocks: overview.stocks })}
    </a>
  );
}

export function App(): ReactNode {
  const { place, params } = useAddress();
  const ready = useWorkbench((state) => state.overview !== undefined);
  const problems = useWorkbench((state) => state.loadProblems);
  const dragging = useFileDrop();
  const Page = PAGES[place];
  useEffect(() => {
    document.title = `${t(`place.${place}`)} · ${t('app.name')}`;
  });

  return (
    <div className="app">
      <header className="masthead">
        <span className="brand">
          <img src="./icon.svg" alt="" width={22} height={22} />
          {t('app.name')}
        </span>
        <nav aria-label={t('app.places')}>
          {PLACES.map((to) => (
            <a key={to} href={wayTo(to, { place, params })} aria-current={to === place ? 'page' : undefined}>
              {t(`place.${to}`)}
            </a>
          ))}
        </nav>
        <ScenarioSwitch />
        <DataBadge />
        <ThemeSwitch />
      </header>
      <CrashBanner />
      <StoreBanner />
      <main>
        <ErrorBoundary key={place}>
          <Suspense fallback={<Waiting />}>
            {ready ? (
              <Page />
            ) : problems.length > 0 ? (
              <Problems problems={problems} />
            ) : (
              <Waiting text={t('app.starting')} />
            )}
          </Suspense>
        </ErrorBoundary>
      </main>
      {dragging && <div className="drop-veil">{t('data.dropHere')}</div>}
    </div>
  );
}
