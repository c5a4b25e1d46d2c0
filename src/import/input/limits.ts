const MB = 1e6;

/** What a browser tab can be expected to hold. See docs/files.md. */
export const LIMITS = {
  rows: 20_000_000,
  /** Every table but the prices is held as one object a row. */
  otherRows: 2_000_000,
  textBytes: 1000 * MB,
  workbookBytes: 100 * MB,
  unpackedBytes: 1000 * MB,
};

export const megabytes = (bytes: number): number => Math.ceil(bytes / MB);
