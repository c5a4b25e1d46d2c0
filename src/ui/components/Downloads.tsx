import { useRef, type ComponentProps, type ReactNode } from 'react';
import { t } from '../../text/say';
import { useScenario } from '../state/scenarios';
import { ask } from '../state/workbench';
import { DownloadButton } from './DownloadButton';

type Cells = (string | number | undefined)[][];

/** A download made under a scenario says so in its name. */
function useFileName(title: string, ending: string): string {
  const scenario = useScenario();
  return `${[title, scenario?.name].filter(Boolean).join(' - ')}.${ending}`;
}

export function CsvButton({ title, cells }: { title: string; cells: () => Cells }): ReactNode {
  return (
    <DownloadButton
      className="quiet save"
      name={useFileName(title, 'csv')}
      label={t('download.csvOf', { title })}
      make={() => ask('csv', cells())}
    >
      CSV
    </DownloadButton>
  );
}

async function imageOf(element: HTMLElement): Promise<Blob> {
  const { domToBlob } = await import('modern-screenshot');
  const backgroundColor = getComputedStyle(element).getPropertyValue('--paper');
  return domToBlob(element, {
    scale: 2,
    style: { margin: '0' },
    backgroundColor,
    filter: (node) => !(node instanceof Element && node.matches('.saves, .no-print')),
  });
}

function cellsOf(table: HTMLTableElement): Cells {
  return [...table.rows].map((row) =>
    [...row.cells].flatMap((cell) => [
      cell.innerText.trim().replace(/\s*\n\s*/g, ' '),
      ...Array<undefined>(cell.colSpan - 1),
    ]),
  );
}

interface PictureProps extends ComponentProps<'figure'> {
  title: string;
  /** Which downloads it offers. The CSV is of the table inside it, as that reads. */
  saves?: readonly ('csv' | 'image')[];
  more?: ReactNode;
}

/** A chart or a small table, with the buttons that download it. */
export function Savable({
  title,
  saves = ['image'],
  more,
  children,
  className = 'picture',
  ...rest
}: PictureProps): ReactNode {
  const figure = useRef<HTMLElement>(null);
  const name = useFileName(title, 'png');
  return (
    <figure ref={figure} className={className} {...rest}>
      {children}
      <div className="saves">
        {more}
        {saves.includes('csv') && (
          <CsvButton title={title} cells={() => cellsOf(figure.current!.querySelector('table')!)} />
        )}
        {saves.includes('image') && (
          <DownloadButton
            className="quiet save"
            name={name}
            label={t('download.imageOf', { title })}
            make={() => imageOf(figure.current!)}
          >
            {t('download.image')}
          </DownloadButton>
        )}
      </div>
    </figure>
  );
}
