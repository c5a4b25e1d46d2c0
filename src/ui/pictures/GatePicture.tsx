import { scaleLinear } from 'd3-scale';
import type { ReactNode } from 'react';
import { itemAt } from '../../text/required';
import { remarkOn } from '../../workbench/page/words';
import { formatDate } from '../../text/format';
import { capitalise, say, t } from '../../text/say';
import type { Check, GateStep } from '../../workbench/page/types';
import { DownloadableFigure } from '../downloads/DownloadableFigure';
import { OUTCOMES, OutcomeTag, TickerButton } from '../results/marks';

const MOST_CHIPS = 14;
const MOST_GROUPS = 14;
const MOST_SPELLS = 24;
const NO_END = '9999-12-31';

const textOf = (check: Check): string => {
  const remark = remarkOn(check);
  return remark ? capitalise(say(remark)) : '';
};

/** Each spell against the days that count. */
function Spells({ checks, window }: { checks: Check[]; window: NonNullable<GateStep['window']> }): ReactNode {
  const from = Date.parse(window.from);
  const to = Date.parse(window.to);
  const x = scaleLinear([from - (to - from) / 3, to + (to - from) / 6], [0, 100]).clamp(true);
  const span = (first: number, last: number): object => ({ left: `${x(first)}%`, width: `${x(last) - x(first)}%` });
  return (
    <div className="spells">
      <div className="track head">
        <span style={span(from, to)}>
          <span>{formatDate(window.from)}</span>
          <span>{formatDate(window.to)}</span>
        </span>
      </div>
      {checks.map(({ ticker, outcome, spell, ...check }) => (
        <div key={ticker} className="spell">
          <OutcomeTag outcome={outcome} />
          <TickerButton ticker={ticker} />
          <div className="track">
            <span className="window" style={span(from, to)} />
            {spell && (
              <span
                className={`stretch ${outcome}`}
                style={span(Date.parse(spell.from), Date.parse(spell.to ?? NO_END))}
              />
            )}
          </div>
          <small>{textOf({ ticker, outcome, ...check })}</small>
        </div>
      ))}
    </div>
  );
}

/** The stocks sorted by what the step said of them. */
export function GatePicture({ step: { id, checks, window } }: { step: GateStep }): ReactNode {
  const spells = window ? checks.filter((check) => check.spell).slice(0, MOST_SPELLS) : [];
  const groups = new Map<string, Check[]>();
  for (const check of checks.filter((candidate) => !spells.includes(candidate))) {
    const key = check.outcome + textOf(check);
    groups.set(key, [...(groups.get(key) ?? []), check]);
  }
  const ordered = [...groups.values()].sort((a, b) => b.length - a.length).slice(0, MOST_GROUPS);
  const placeOf = (group: Check[]): number => OUTCOMES.indexOf(itemAt(group, 0).outcome);
  ordered.sort((a, b) => placeOf(a) - placeOf(b));
  const counts = OUTCOMES.map((outcome) => ({
    outcome,
    count: checks.filter((check) => check.outcome === outcome).length,
  })).filter(({ count }) => count > 0);

  return (
    <DownloadableFigure title={t(`step.${id}`)} unit={t('title.stockUnit')} className="picture stack">
      <div className="shares" aria-hidden>
        {counts.toReversed().map(({ outcome, count }) => (
          <span key={outcome} className={outcome} style={{ flexGrow: count }}>
            {count} {t(`outcome.${outcome}`).toLowerCase()}
          </span>
        ))}
      </div>
      {window && spells.length > 0 && <Spells checks={spells} window={window} />}
      <ul className="groups">
        {ordered.map((group) => {
          const first = itemAt(group, 0);
          const text = textOf(first);
          if (!text) return null;
          return (
            <li key={first.ticker}>
              <OutcomeTag outcome={first.outcome} />
              <span>
                {text} <small>({group.length})</small>
              </span>
              <span className="chips">
                {group.slice(0, MOST_CHIPS).map(({ ticker }) => (
                  <TickerButton key={ticker} ticker={ticker} />
                ))}
                {group.length > MOST_CHIPS && <small>{t('picture.more', { count: group.length - MOST_CHIPS })}</small>}
              </span>
            </li>
          );
        })}
      </ul>
    </DownloadableFigure>
  );
}
