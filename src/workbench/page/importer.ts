// What a load of the user's own files needs, as one part for the worker to fetch.
export { assembleData } from '../loading/data-set';
export { FileCache } from '../loading/file-cache';
export { sheetView } from '../questions/data';
