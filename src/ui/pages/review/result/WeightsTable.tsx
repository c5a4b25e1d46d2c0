import { useMemo, type ReactNode } from 'react';
import { heading } from '../../../../text/headers/heading';
import type { Note } from '../../../../text/note';
import { say, t } from '../../../../text/say';
import type { IndexReview } from '../../../../workbench/page/types';
import { PlainTable } from '../../../tables/PlainTable';
import type { Column } from '../../../tables/column';
import { figureColumn, memberColumns, tickerColumn } from '../../../tables/columns';
import { membershipOf, useReviewContext } from '../../../results/review-context';
import { MembershipTag } from '../../../results/marks';
import { StockTable } from '../../../results/StockTable';

type Row = Partial<IndexReview['members'][number]> & { ticker: string; oldWeight?: number };

export function WeightsTable({
  index: { members, removed, previous },
  closes,
  forPrint,
}: {
  index: IndexReview;
  closes: Note;
  forPrint?: boolean;
}): ReactNode {
  const { before, after } = useReviewContext();
  const compared = !!previous?.members.length;
  const rows = useMemo(() => {
    const old = new Map(previous?.members.map(({ ticker, weight }) => [ticker, weight]));
    return [...members, ...removed.map((ticker) => ({ ticker }))].map((row): Row => ({
      ...row,
      oldWeight: old.get(row.ticker),
    }));
  }, [members, removed, previous]);
  const columns = useMemo((): Column<Row>[] => {
    const membership: Column<Row> = {
      ...heading('membership'),
      value: ({ ticker }) => t(`membership.${membershipOf(ticker, { before, after })}`),
      cell: ({ ticker }) => <MembershipTag membership={membershipOf(ticker, { before, after })} />,
      width: 80,
    };
    const against: Column<Row>[] = [
      figureColumn(heading('oldWeight'), 'ratio', (row) => row.oldWeight, { width: 78 }),
      figureColumn(heading('weightChange'), 'ratio', (row) => (row.weight ?? 0) - (row.oldWeight ?? 0), {
        width: 72,
        sign: true,
      }),
    ];
    return [tickerColumn(), ...(compared ? [membership] : []), ...memberColumns<Row>(), ...(compared ? against : [])];
  }, [before, after, compared]);
  const Table = forPrint ? PlainTable : StockTable;
  return (
    <>
      <Table title={t('result.weights')} rows={rows} columns={columns} />
      <p className="muted">{say(closes)}</p>
    </>
  );
}
