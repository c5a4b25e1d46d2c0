// The few values that the page needs without asking the worker.
export { isWorkspace, looksLikeData, WORKSPACE_ENDING } from '../../import/containers/names';
export { EVENT_NEEDS, EXCHANGES, SECTORS, STATUSES } from '../../market/schema/tables';
export { LIMITS } from '../../import/input/limits';
export { EDITOR_GROUPS } from '../../market/schema/column-descriptor';
export { descriptorOf, FACT_GROUPS, LISTED_FACTS, typedRangeOf } from '../../market/schema/facts';
export { politeTicker } from '../../sample/renamed';
export { LESSONS } from '../../lessons/syllabus';
