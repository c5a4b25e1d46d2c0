import { compareBaskets } from '../../analysis/what-if/comparison';
import type { ReviewPack } from '../../analysis/review/review-pack';
import { givenHeading, heading, sheetName } from '../../text/headers/heading';
import { listParameters } from '../../workspace/named-parameters';
import { PACK_SHEETS } from '../../market/schema/tables';
import { describeEntries, describeUntested, describeValue } from '../words/describe';
import { describeDecision } from '../../engine/decisions';
import { capitalise, say, t } from '../../text/say';
import { describeManualEntry } from '../words/manual-entry-words';
import { VERSION } from '../version';
import { INDEX, TICKER } from './result-sheets';
import type { Table, Value } from './sheet';

export function decisions({ review, questions, runContext }: ReviewPack): Table {
  const taken = review.decisions.map((decision): Value[] => [
    t('decisions.taken'),
    ...(decision.action === 'move' ? [undefined, undefined] : [decision.index, decision.ticker]),
    runContext.rulebook.clauses.discretion,
    capitalise(say(describeDecision(decision))),
    decision.reason,
  ]);
  const open = [...questions].flatMap(([code, { stocks, untested }]): Value[][] => [
    ...stocks.map(({ ticker, clause, what }) => [t('decisions.open'), code, ticker, clause, capitalise(say(what))]),
    ...untested.map((gap) => [t('decisions.untested'), code, undefined, gap.clause, describeUntested(gap)]),
  ]);
  // The indices of a family share their first steps, and with them their questions.
  const once = new Map(open.toReversed().map((row) => [JSON.stringify(row.slice(2)), row]));
  return {
    name: sheetName('decisions'),
    columns: [
      [heading('kind'), 28],
      INDEX(),
      TICKER(),
      [heading('clause'), 14],
      [heading('what'), 100],
      [heading('reason'), 50],
    ],
    rows: [...taken, ...open.filter((row) => once.get(JSON.stringify(row.slice(2))) === row)],
  };
}

export function rulesAlone({ review, byRulesAlone }: ReviewPack): Table {
  const rows = review.indices.flatMap((index) => {
    const alone = byRulesAlone?.indices.find(({ code }) => code === index.code);
    const shifts = alone ? compareBaskets(alone, index).weights : [];
    return shifts
      .filter(({ weights: [a, b] }) => a !== b)
      .map(({ ticker, weights: [a, b] }) => [index.code, ticker, a || undefined, b || undefined, b - a]);
  });
  return {
    name: sheetName('byRulesAlone'),
    intro: [t('pack.aloneAbout')],
    columns: [
      INDEX(),
      TICKER(),
      [heading('byRulesAlone'), 20, '0.0000%'],
      [heading('withDecisions'), 20, '0.0000%'],
      [heading('weightChange'), 20, '0.0000%'],
    ],
    rows,
  };
}

export function parameters({ runContext, scenario }: ReviewPack): Table {
  return {
    name: sheetName('parameters'),
    columns: [
      [heading('name'), 42],
      [heading('what'), 70],
      [heading('clause'), 14],
      [heading('rulebook'), 20],
      [heading('changedTo'), 20],
    ],
    rows: [
      ...(scenario ? describeEntries({ ...scenario, decisions: [] }).map(({ list, text }) => [list, text]) : []),
      ...listParameters(runContext.rulebook.parameters).map((parameter) => {
        const { name, group, clause, value } = parameter;
        const changed = scenario?.parameters[name];
        return [
          name,
          `${t(`parameter-group.${group}`)}: ${t(`parameter.${name}`)}`,
          clause,
          describeValue(parameter, value),
          changed === undefined ? undefined : describeValue(parameter, changed),
        ];
      }),
    ],
  };
}

export function warnings({ review, findings }: ReviewPack): Table {
  return {
    name: sheetName('warnings'),
    columns: [[heading('warnings'), 160]],
    rows: [...new Set([...review.warnings, ...findings].map(say))].map((line) => [line]),
  };
}

export function manualEntries({ data }: ReviewPack): Table[] {
  const rows = (data.manualEntries ?? []).map((entry, at) => [
    at + 1,
    describeManualEntry({ ...entry, source: undefined }),
    entry.source,
  ]);
  const columns: Table['columns'] = [
    [heading('row'), 6, '0'],
    [heading('what'), 120],
    [heading('source'), 50],
  ];
  return rows.length > 0 ? [{ name: sheetName('manualEntries'), columns, rows }] : [];
}

export function provenance({ inputs }: ReviewPack): Table {
  return {
    name: PACK_SHEETS.mark,
    intro: [t('pack.madeBy', { version: VERSION }), t(inputs.length === 0 ? 'pack.sample' : 'pack.inputsAbout')],
    columns: [
      [heading('inputFile'), 44],
      [heading('bytes'), 14, '#,##0'],
      [givenHeading('sha256', 'SHA-256'), 70],
    ],
    rows: inputs.map(({ name, bytes, sha256 }) => [name, bytes, sha256]),
  };
}
