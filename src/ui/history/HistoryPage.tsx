import type { ReactNode } from 'react';
import { CartesianGrid, Line, LineChart, XAxis, YAxis } from 'recharts';
import { formatDate } from '../../messages/format';
import { t } from '../../messages/say';
import { Answered } from '../components/Feedback';
import { useAnswer } from '../state/useAnswer';
import { useOffer } from '../state/useOffer';

export function HistoryPage(): ReactNode {
  const { offer, rulebook } = useOffer();
  const answer = useAnswer('history', {
    rulebook,
    index: offer.indices[0]!.code,
    from: offer.history?.start ?? '',
    to: offer.history?.to ?? '',
    baskets: 'rules',
  });
  return (
    <div className="page">
      <Answered answer={answer}>
        {({ days, price, totalReturn }) => (
          <LineChart
            responsive
            height={380}
            data={days.map((day, at) => ({ day, price: price[at], totalReturn: totalReturn[at] }))}
          >
            <CartesianGrid />
            <XAxis dataKey="day" tickFormatter={formatDate} />
            <YAxis domain={['auto', 'auto']} />
            <Line dataKey="price" name={t('column.price')} dot={false} />
            <Line dataKey="totalReturn" name={t('column.totalReturn')} dot={false} />
          </LineChart>
        )}
      </Answered>
    </div>
  );
}
