import { warningsOn } from '../../engine/index-warnings';
import type { ReviewPack } from '../../analysis/review/review-pack';
import { closeCallsOf } from '../../analysis/what-if/close-calls';
import { finish } from '../../engine/timeline/replay';
import { heading, sectionName, sheetName } from '../../text/headers/heading';
import { say, t } from '../../text/say';
import { describeCall, describeQuestion } from '../words/describe';
import { reviewHeadline } from '../words/headlines';
import { required } from '../../text/required';
import { changesOf, INDEX } from './result-sheets';
import type { Table } from './sheet';

const MOST_LINES = 12;

function sectionsOf(pack: ReviewPack): Table['sections'] {
  const { lead, runContext, review, questions, doubts } = pack;
  const section = (
    key: Parameters<typeof sectionName>[0],
    lines: readonly string[],
    none: string,
  ): NonNullable<Table['sections']>[number] => ({
    heading: `${lead.code}: ${sectionName(key)}`,
    lines: [
      ...(lines.length > 0 ? lines.slice(0, MOST_LINES) : [none]),
      ...(lines.length > MOST_LINES ? [t('pack.more', { count: lines.length - MOST_LINES })] : []),
    ],
  });
  const changes = changesOf(pack, lead).map(
    ({ ticker, membership, why }) => `${ticker} ${membership.toLowerCase()}. ${why}`,
  );
  const close = review.kind === 'review' ? finish(closeCallsOf(runContext, review.month, lead)) : undefined;
  return [
    ...(lead.previous && !lead.previous.partial ? [section('changes', changes, t('result.noChanges'))] : []),
    ...(lead.reserve.length > 0 ? [section('reserves', [lead.reserve.join(', ')], '')] : []),
    ...(close
      ? [
          section(
            'closeCalls',
            close.calls.map((call) => `${call.ticker}: ${describeCall(call)}`),
            t('close-calls.none', close),
          ),
        ]
      : []),
    section(
      'toSettle',
      required(questions.get(lead.code), `the list of questions on ${lead.code}`).stocks.map(describeQuestion),
      t('decisions.noneOpen'),
    ),
    section(
      'doubts',
      [...new Set([...doubts, ...warningsOn(lead.code, runContext.rulebook.indices, review.warnings)].map(say))],
      t('brief.noDoubts'),
    ),
  ];
}

/** The whole family in a table and, below it, what is enough to decide on the leading index. */
export function summary(pack: ReviewPack): Table {
  const {
    runContext: { rulebook },
    review,
    scenario,
    inputs,
    byRulesAlone,
    data,
    lead,
  } = pack;
  const { month, dates, indices, previewOf, decisions } = review;
  return {
    name: sheetName('summary'),
    intro: [
      `${t('pack.title', { rulebook: rulebook.name, month })}. ${lead.code}: ${reviewHeadline(lead)}`,
      t(rulebook.amended ? 'review.amendedEdition' : 'review.edition', { edition: rulebook.edition }),
      t('pack.dates', dates),
      ...(inputs.length === 0 ? [t('pack.sample')] : []),
      ...(previewOf
        ? [t(previewOf < dates.data ? 'review.previewNotice' : 'review.previewWeights', { last: previewOf })]
        : []),
      ...(scenario ? [t('scenario.under', { name: scenario.name })] : []),
      ...(data.manualEntries?.length ? [t('manual.inPack', { count: data.manualEntries.length })] : []),
      ...(byRulesAlone ? [t('pack.decided', { count: decisions.length })] : []),
    ],
    columns: [
      INDEX(),
      [heading('members'), 11, '0'],
      [heading('oneWayTurnover'), 12, '0.00%'],
      [heading('largestWeight'), 12, '0.00%'],
      [heading('entering'), 28],
      [heading('leaving'), 28],
    ],
    rows: indices.map(({ code, members, turnover, added, removed, previous }) => [
      code,
      members.length,
      turnover,
      members[0]?.weight,
      ...(previous && !previous.partial ? [added.join(', '), removed.join(', ')] : [t('cli.firstConstruction')]),
    ]),
    sections: sectionsOf(pack),
  };
}
