/** A part of a text file, decoded and as it is stored. */
export interface Piece {
  text: string;
  bytes: Uint8Array;
  /** The share of the file that it ends at. */
  done: number;
}
