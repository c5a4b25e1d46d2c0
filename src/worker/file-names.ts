// The page sorts out a dropped folder before anything goes to the worker.
export { looksLikeData } from '../import/containers/names';
