import type { ReactNode } from 'react';

export function Legend({
  items,
}: {
  items: readonly (readonly [mark: ReactNode, label: string] | false)[];
}): ReactNode {
  return (
    <ul className="legend">
      {items.map(
        (item) =>
          item && (
            <li key={item[1]}>
              <span aria-hidden>{item[0]}</span>
              {item[1]}
            </li>
          ),
      )}
    </ul>
  );
}

export const swatch = (look: string): ReactNode => <i className={`swatch ${look}`} />;
