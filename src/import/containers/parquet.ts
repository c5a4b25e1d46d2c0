import { gunzipSync } from 'fflate';
import { decompress } from 'fzstd';
import { parquetMetadata, parquetRead, parquetSchema, type Compressors, type SchemaElement } from 'hyparquet';
import { note, Refusal } from '../../text/note';
import type { Cell, Grid, InputFile } from '../input/grid';
import { LIMITS } from '../input/limits';

/** Beside Snappy, which hyparquet has itself and pandas uses. Polars uses Zstandard. */
const compressors: Compressors = { GZIP: (input) => gunzipSync(input), ZSTD: (input) => decompress(input) };
const CODECS = ['UNCOMPRESSED', 'SNAPPY', ...Object.keys(compressors)];

function cellOf(value: unknown, { type, logical_type: logical }: SchemaElement): Cell {
  if (typeof value === 'string') return value;
  if (typeof value === 'bigint') return Number(value);
  // A single-precision 8.55 is stored as 8.550000190734863.
  if (typeof value === 'number')
    return Number.isNaN(value)
      ? ''
      : Number.isInteger(value)
        ? value
        : Number(value.toPrecision(type === 'FLOAT' ? 7 : 15));
  if (value instanceof Date)
    return value.toISOString().slice(0, 19) + (logical?.type === 'TIMESTAMP' && logical.isAdjustedToUTC ? 'Z' : '');
  return typeof value === 'boolean' ? String(value) : '';
}

export function parquetGrid({ name, incidental }: InputFile, file: ArrayBuffer, titles: string[]): Grid {
  const damaged = new Refusal(note('input.damaged', { file: name }));
  async function* batches(onProgress?: (done: number) => void): AsyncGenerator<Cell[][]> {
    try {
      const metadata = parquetMetadata(file);
      const total = Number(metadata.num_rows);
      if (total > LIMITS.rows) throw new Refusal(note('input.tooManyRows', { file: name, limit: LIMITS.rows }));
      const codec = metadata.row_groups[0]?.columns
        .map((column) => column.meta_data?.codec)
        .find((used) => used && !CODECS.includes(used));
      if (codec) throw new Refusal(note('input.parquetCodec', { file: name, codec }));
      const columns = parquetSchema(metadata).children.map(({ element }) => element);
      // pandas' own name for an index that has none.
      yield [columns.map((column) => column.name.replace(/^__index_level_\d+__$/, ''))];
      let rowStart = 0;
      for (const group of metadata.row_groups) {
        const rowEnd = rowStart + Number(group.num_rows);
        let rows: unknown[][] = [];
        await parquetRead({
          file,
          metadata,
          compressors,
          rowStart,
          rowEnd,
          onComplete: (read: unknown[][]) => (rows = read),
        });
        onProgress?.((rowStart = rowEnd) / total);
        yield rows.map((row) => columns.map((column, at) => cellOf(row[at], column)));
      }
    } catch (error) {
      throw error instanceof Refusal ? error : damaged;
    }
  }
  return { name, titles, incidental, batches };
}
