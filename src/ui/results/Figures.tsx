import type { ReactNode } from 'react';

/** A row of headline figures. */
export function Figures({
  items,
}: {
  items: readonly (readonly [label: string, value: ReactNode] | false)[];
}): ReactNode {
  return (
    <dl className="figures">
      {items.map(
        (item) =>
          item && (
            <div key={item[0]}>
              <dt>{item[0]}</dt>
              <dd>{item[1]}</dd>
            </div>
          ),
      )}
    </dl>
  );
}
