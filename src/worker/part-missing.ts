/** Whether an `import()` failed to fetch its file. Each browser words that in its own way. */
export const isPartMissing = (error: unknown): boolean =>
  /dynamically imported module|Importing a module script failed|Unable to preload/i.test(String(error));
