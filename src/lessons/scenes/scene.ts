import type { FloatView } from '../../analysis/review/float-view';
import type { DivisorEntry } from '../../engine/levels/index-record';
import type { OpenedStatistic } from '../../analysis/review/statistic-view';
import type { IndexReview } from '../../analysis/review/review';
import type { StepId } from '../../engine/trace';
import type { Note, Quantity } from '../../text/note';

export type Picture =
  | { kind: 'step'; step: StepId; index: IndexReview }
  | { kind: 'months'; statistic: OpenedStatistic; opened: { month: string; days: number[]; median: number } }
  | { kind: 'floats'; floats: { name: Note; float: FloatView }[] }
  | { kind: 'divisor'; entry: DivisorEntry; exDate?: { close: number; level: number } }
  | { kind: 'lines'; days: readonly string[]; whole?: boolean; lines: { name: Note; values: ArrayLike<number> }[] };

/** What the engine makes of a lesson's values. */
export interface Scene {
  picture: Picture;
  figures: [label: Note, value: Quantity | Note][];
  /** The figure that the learner is asked to predict. For a question of in or out, it is 1 or 0. */
  watched: number;
}

/** The values of a lesson's controls, by name. */
export type Values = Readonly<Record<string, number>>;
