export const DATA_FILE = /\.(csv|tsv|tab|txt|xlsx|xlsm|xlsb|xls|ods|html?|zip|json|jsonl|ndjson|parquet)$/i;
/** Hidden files, an archiver's own, and the lock file that Excel keeps beside an open workbook. */
const SYSTEM_FILE = /(^|[\\/])(\.[^.\\/]|~\$|__MACOSX)/;

export const WORKSPACE_ENDING = '.workbench';
export const isWorkspace = (name: string): boolean => name.toLowerCase().endsWith(WORKSPACE_ENDING);

/** Whether a file in a folder or an archive is worth opening. */
export const looksLikeData = (name: string): boolean => DATA_FILE.test(name) && !SYSTEM_FILE.test(name);
