// The few values that the page needs without asking the worker.
export { isWorkspace, looksLikeData, WORKSPACE_ENDING } from '../../import/containers/names';
export { EVENT_NEEDS, EXCHANGES, SECTORS, STATUSES } from '../../market/schema/tables';
export { LIMITS } from '../../import/input/limits';
export { schemaOf } from '../../market/schema/tables';
export { politeTicker } from '../../sample/renamed';
export { LESSONS } from '../../lessons/syllabus';
export { changesSelection } from '../../workspace/named-parameters';
