import type { KeysUnder, Unit } from '../text/note';
import type { SceneId } from './scenes';
import type { ProblemId } from './exercises';

export interface Control {
  name: KeysUnder<'control'>;
  unit: Unit;
  min: number;
  max: number;
  step: number;
  initial: number;
}

export interface Slide {
  id: SceneId;
  /** The first is the one that the question changes, to `next`. */
  controls: [Control, ...Control[]];
  asks: 'member' | 'direction';
  next: number;
  /** The stock that the pictures point at. */
  about?: string;
}

export interface Lesson {
  id: KeysUnder<'lesson'>;
  slides: Slide[];
  problems: ProblemId[];
  /** Where the workbench shows the same on a whole market. */
  opens: { place: 'review' | 'history'; params: Record<string, string> };
}

const BN = 1e9;
const control = (
  name: Control['name'],
  unit: Unit,
  [min, max, step]: [number, number, number],
  initial: number,
): Control => ({ name, unit, min, max, step, initial });
const slide = (id: SceneId, next: number, ...controls: Slide['controls']): Slide => ({
  id,
  controls,
  next,
  asks: 'direction',
  about: 'CAM',
});
const atStep = (step: string): Lesson['opens'] => ({ place: 'review', params: { step } });

const burst = control('burst', 'VND', [20 * BN, 2000 * BN, 10 * BN], 200 * BN);
const busyDays = control('busyDays', 'days', [0, 21, 1], 3);
const width = control('width', 'rank', [0, 4, 1], 2);
const stockCap = control('stockCap', 'ratio', [0.08, 0.35, 0.005], 0.1);
const groupCap = control('groupCap', 'ratio', [0.1, 0.3, 0.005], 0.15);
const amount = control('amount', 'price', [100, 6000, 100], 500);

export const LESSONS: readonly Lesson[] = [
  {
    id: 'screens',
    problems: ['screens', 'turnover'],
    opens: atStep('matched-value'),
    slides: [
      {
        ...slide(
          'screen',
          30 * BN,
          control('traded', 'VND', [5 * BN, 100 * BN, BN / 2], 26 * BN),
          control('line', 'VND', [10 * BN, 100 * BN, BN], 30 * BN),
        ),
        asks: 'member',
      },
    ],
  },
  {
    id: 'medians',
    problems: ['median', 'meanOfMedians'],
    opens: atStep('matched-value'),
    slides: [slide('spike', 2000 * BN, burst, busyDays), slide('busyMonth', 11, { ...busyDays, initial: 10 }, burst)],
  },
  {
    id: 'buffers',
    problems: ['buffer'],
    opens: atStep('buffer'),
    slides: [
      {
        ...slide(
          'buffer',
          65_000 * BN,
          control('size', 'VND', [5000 * BN, 110_000 * BN, 1000 * BN], 35_000 * BN),
          width,
        ),
        asks: 'member',
        about: 'OI',
      },
      slide('turnover', 3, { ...width, initial: 1 }),
    ],
  },
  {
    id: 'float',
    problems: ['bands', 'holders'],
    opens: atStep('rounding'),
    slides: [
      slide(
        'holders',
        0.3,
        control('limit', 'ratio', [0.05, 1, 0.01], 1),
        control('state', 'ratio', [0.01, 0.6, 0.01], 0.2),
      ),
      slide('bands', 0.501, control('float', 'ratio', [0.1, 1, 0.001], 0.5)),
    ],
  },
  {
    id: 'capping',
    problems: ['stockCap', 'groupCap'],
    opens: atStep('capping'),
    slides: [
      slide(
        'stockCap',
        600_000 * BN,
        control('largest', 'VND', [20_000 * BN, 600_000 * BN, 10_000 * BN], 300_000 * BN),
        stockCap,
      ),
      slide('groupCap', 0.12, groupCap, stockCap),
      slide('sectorCap', 0.3, control('sectorCap', 'ratio', [0.25, 0.6, 0.01], 0.4), groupCap, stockCap),
    ],
  },
  {
    id: 'divisor',
    problems: ['rights', 'specialDividend'],
    opens: { place: 'history', params: { tab: 'divisor' } },
    slides: [
      slide('split', 5, control('received', 'count', [2, 10, 1], 2)),
      slide('stockDividend', 10, control('received', 'count', [1, 20, 1], 2)),
      // Under a tenth of the price, so that it stays regular wherever the slider is.
      slide('dividend', 1500, { ...amount, max: 1900 }),
      slide('specialDividend', 2000, { ...amount, initial: 1900 }),
      slide('rights', 15_000, control('price', 'price', [1000, 19_000, 500], 10_000)),
      slide('placement', 2e8, control('shares', 'shares', [3e7, 3e8, 1e7], 5e7)),
      slide('capitalReturn', 1500, amount),
    ],
  },
  {
    id: 'returns',
    problems: ['totalReturn'],
    opens: { place: 'history', params: {} },
    slides: [slide('returns', 0.07, control('payout', 'ratio', [0, 0.09, 0.005], 0.03))],
  },
  { id: 'review', opens: atStep('universe'), slides: [], problems: ['review'] },
];
