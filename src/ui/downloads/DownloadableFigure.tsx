import { useRef, type ComponentProps, type ReactNode } from 'react';
import { required } from '../../text/required';
import { t } from '../../text/say';
import { useSavedBasis, useSavedName } from '../state/subject';
import { CsvButton, type CsvRows } from './CsvButton';
import { DownloadButton } from './DownloadButton';

interface Props extends ComponentProps<'figure'> {
  title: string;
  /** The question that it answers, shown above it. */
  caption?: string;
  /** What its figures are in, unless an axis says so. */
  unit?: string;
  /** The rows of its CSV file, if it offers one. */
  csv?: () => CsvRows;
  /** Whether it offers itself as an image. */
  image?: boolean;
  more?: ReactNode;
}

/** A chart or a small table, with the buttons that download it. */
export function DownloadableFigure({
  title,
  caption,
  unit,
  csv,
  image = true,
  more,
  children,
  className = 'picture',
  ...rest
}: Props): ReactNode {
  const figure = useRef<HTMLElement>(null);
  const name = useSavedName(title);
  const basis = useSavedBasis();
  const makeImage = async (): Promise<Blob> => {
    const imageTitle = unit ? t('column.withUnit', { name: caption ?? title, unit }) : (caption ?? title);
    const { pictureFile } = await import('./picture-file');
    return pictureFile(required(figure.current, 'the figure'), imageTitle, basis);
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
        {csv && <CsvButton title={title} rows={csv} />}
        {image && (
          <DownloadButton
            className="quiet save"
            name={`${name}.png`}
            label={t('download.imageOf', { title })}
            make={makeImage}
          >
            {t('download.image')}
          </DownloadButton>
        )}
      </div>
    </figure>
  );
}
