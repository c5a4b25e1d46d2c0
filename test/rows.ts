/** Rows written as objects, as CSV. */
export const csvOfRows = (rows) => {
  const columns = [...new Set(rows.flatMap(Object.keys))];
  return [columns, ...rows.map((row) => columns.map((column) => row[column]))].join('\n');
};
