import { useRef, type ComponentProps, type ReactNode } from 'react';
import { asReleased } from '../../text/released';
import { t } from '../../text/say';
import { useSavedBasis, useSavedName } from '../state/subject';
import { ask } from '../state/workbench';
import { DownloadButton } from './DownloadButton';

type Cells = (string | number | undefined)[][];

export function CsvButton({ title, cells }: { title: string; cells: () => Cells }): ReactNode {
  return (
    <DownloadButton
      className="quiet save"
      name={`${useSavedName(title)}.csv`}
      label={t('download.csvOf', { title })}
      make={() => ask('csv', cells())}
    >
      CSV
    </DownloadButton>
  );
}

export function cellsIn(table: HTMLTableElement): Cells {
  return [...table.rows].map((row) =>
    [...row.cells].flatMap((cell) => [
      asReleased(cell.innerText.trim().replace(/\s*\n\s*/g, ' ')),
      ...Array<undefined>(cell.colSpan - 1),
    ]),
  );
}

interface PictureProps extends ComponentProps<'figure'> {
  title: string;
  /** The question that it answers, shown above it. */
  caption?: string;
  /** What its figures are in, unless an axis says so. */
  unit?: string;
  cells?: (table: HTMLTableElement) => Cells;
  /** Which downloads it offers. Without `cells`, the CSV is of the table inside it, as that reads. */
  saves?: readonly ('csv' | 'image')[];
  more?: ReactNode;
}

/** A chart or a small table, with the buttons that download it. */
export function DownloadableFigure({
  title,
  caption,
  unit,
  cells = cellsIn,
  saves = ['image'],
  more,
  children,
  className = 'picture',
  ...rest
}: PictureProps): ReactNode {
  const figure = useRef<HTMLElement>(null);
  const [name, basis] = [useSavedName(title), useSavedBasis()];
  const image = async (): Promise<Blob> => {
    const heading = unit ? t('column.withUnit', { name: caption ?? title, unit }) : (caption ?? title);
    return (await import('./picture-file')).pictureFile(figure.current!, heading, basis);
  };
  return (
    <figure ref={figure} className={className} {...rest}>
      {caption && (
        <figcaption>
          <h2>{caption}</h2> {unit && <small>{unit}</small>}
        </figcaption>
      )}
      {children}
      <div className="saves">
        {more}
        {saves.includes('csv') && (
          <CsvButton title={title} cells={() => cells(figure.current!.querySelector('table')!)} />
        )}
        {saves.includes('image') && (
          <DownloadButton
            className="quiet save"
            name={`${name}.png`}
            label={t('download.imageOf', { title })}
            make={image}
          >
            {t('download.image')}
          </DownloadButton>
        )}
      </div>
    </figure>
  );
}
