import { lazy, Suspense, useEffect, useRef, type ComponentType, type ReactNode } from 'react';
import { I18nProvider } from 'react-aria-components';
import { LOCALES } from '../../text/locales';
import { required } from '../../text/required';
import { t } from '../../text/say';
import { CrashBanner, ErrorBoundary, StallBanner } from './Failures';
import { Problems, Waiting } from '../controls/Feedback';
import { LanguageSwitch } from './LanguageSwitch';
import { PresentButton, PresentingBar } from '../controls/Presenting';
import { ScenarioSwitch } from '../forms/ScenarioSwitch';
import { StoreBanner } from '../storage/StoreBanner';
import { ThemeSwitch } from './ThemeSwitch';
import { UpdateBanner } from './UpdateBanner';
import { useFileDrop } from '../pages/data/useFileDrop';
import { ReviewPage } from '../pages/review/ReviewPage';
import { Share } from './Share';
import { isShared } from '../state/shared-review';
import { hrefOf, PLACES, useAddress, navigationHref, type Place } from '../state/address';
import { useDefinitions } from '../state/definitions';
import { useLanguage } from '../state/language';
import { useSavedName } from '../state/subject';
import { useWorkbench } from '../state/workbench';

const PAGES: Record<Place, ComponentType> = {
  data: lazy(async () => ({ default: (await import('../pages/data/DataPage')).DataPage })),
  review: ReviewPage,
  outlook: lazy(async () => ({ default: (await import('../pages/outlook/OutlookPage')).OutlookPage })),
  history: lazy(async () => ({ default: (await import('../pages/history/HistoryPage')).HistoryPage })),
  'what-if': lazy(async () => ({ default: (await import('../pages/what-if/WhatIfPage')).WhatIfPage })),
  design: lazy(async () => ({ default: (await import('../pages/design/DesignPage')).DesignPage })),
  learn: lazy(async () => ({ default: (await import('../pages/learn/LearnPage')).LearnPage })),
};

const ICON = required(document.querySelector<HTMLLinkElement>('link[rel=icon]'), 'the icon').href;
const PAPERS = ['report', 'note', 'factsheet', 'worksheet', 'answers'] as const;

function DataBadge(): ReactNode {
  const overview = useWorkbench((state) => state.overview);
  if (!overview) return null;
  return (
    <a className={overview.sample ? 'badge caution' : 'badge'} href={hrefOf('data')}>
      {overview.sample ? t('app.sample') : t(isShared ? 'share.data' : 'app.ownData', { stocks: overview.stocks })}
    </a>
  );
}

/** Stands in for the page until the first data are loaded. */
function Starting(): ReactNode {
  const problems = useWorkbench((state) => state.loadProblems);
  return problems.length > 0 ? <Problems problems={problems} /> : <Waiting text={t('app.starting')} />;
}

export function App(): ReactNode {
  const { place, params } = useAddress();
  const sent = useWorkbench((state) => state.overview?.definitions);
  const stored = useDefinitions((state) => state.definitions.length > 0);
  // An address that names one of the user's indices waits until the worker has them.
  const ready = sent !== undefined && !(sent === '[]' && stored && params.rulebook?.startsWith('own:'));
  const language = useLanguage((state) => required(state.language, 'the language'));
  const main = useRef<HTMLElement>(null);
  const dragging = useFileDrop();
  const Page = PAGES[place];
  const paper = PAPERS.find((view) => view === params.view);
  const savedName = useSavedName(paper ? t(`paper.${paper}`) : '');
  useEffect(() => {
    // A browser names a printed PDF after the title.
    document.title = paper ? savedName : `${t(`place.${place}`)} · ${t('app.name')}`;
  });

  return (
    <I18nProvider locale={LOCALES[language].tag}>
      <div className="app">
        <header className="masthead">
          <button className="skip" onClick={() => main.current?.focus()}>
            {t('app.skip')}
          </button>
          <span className="brand">
            <img src={ICON} alt="" width={22} height={22} />
            {t('app.name')}
          </span>
          <nav aria-label={t('app.places')}>
            {PLACES.map((to) => (
              <a key={to} href={navigationHref(to, { place, params })} aria-current={to === place ? 'page' : undefined}>
                {t(`place.${to}`)}
              </a>
            ))}
          </nav>
          <ScenarioSwitch />
          <DataBadge />
          {place === 'review' && <PresentButton />}
          <Share />
          <LanguageSwitch />
          <ThemeSwitch />
        </header>
        <CrashBanner />
        <StoreBanner />
        <UpdateBanner />
        <StallBanner />
        <main ref={main} tabIndex={-1}>
          <ErrorBoundary key={`${place} ${language}`}>
            <Suspense fallback={<Waiting />}>{ready ? <Page /> : <Starting />}</Suspense>
          </ErrorBoundary>
        </main>
        <PresentingBar>
          <ScenarioSwitch />
          <DataBadge />
        </PresentingBar>
        {dragging && <div className="drop-veil">{t('data.dropHere')}</div>}
      </div>
    </I18nProvider>
  );
}
