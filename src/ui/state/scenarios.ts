import { create } from 'zustand';
import { t } from '../../text/say';
import type { Manifest, RulebookOptions, Scenario } from '../../workbench/page/types';
import { ask, useWorkbench } from './workbench';

/** What an undo goes back to. */
type Snapshot = Pick<Manifest, 'scenarios' | 'active'>;
export type ScenarioList = 'facts' | 'shocks' | 'listings' | 'events' | 'statuses' | 'decisions';

interface Scenarios extends Snapshot {
  past: Snapshot[];
  future: Snapshot[];
  /** What was last changed, and when, so that one drag of a slider is undone in one step. */
  gesture?: { what: string; time: number };
}

export const useScenarios = create<Scenarios>(() => ({ scenarios: [], past: [], future: [] }));
export const useFunds = create<Pick<Manifest, 'funds'>>(() => ({ funds: [] }));

const { getState, setState } = useScenarios;
const MOST_UNDONE = 200;
const GESTURE_MS = 800;

const activeIn = ({ scenarios, active }: Snapshot): Scenario | undefined =>
  scenarios.find(({ id }) => id === active)?.scenario;
export const useScenario = (): Scenario | undefined => useScenarios(activeIn);

export const blankScenario = (name: string): Scenario => ({
  format: 1,
  name,
  parameters: {},
  facts: [],
  shocks: [],
  listings: [],
  events: [],
  statuses: [],
  decisions: [],
});
export const newId = (): string => crypto.getRandomValues(new Uint32Array(2)).join('-');

function commit(next: Snapshot, what?: string): void {
  const { scenarios, active, past, gesture } = getState();
  const time = performance.now();
  const continuesGesture = what !== undefined && gesture?.what === what && time - gesture.time < GESTURE_MS;
  setState({
    ...next,
    past: continuesGesture ? past : [...past.slice(-MOST_UNDONE), { scenarios, active }],
    future: [],
    gesture: what === undefined ? undefined : { what, time },
  });
}

export function undo(): void {
  const { scenarios, active, past, future } = getState();
  const previous = past.at(-1);
  if (!previous) return;
  setState({ ...previous, past: past.slice(0, -1), future: [...future, { scenarios, active }], gesture: undefined });
}

export function redo(): void {
  const { scenarios, active, past, future } = getState();
  const next = future.at(-1);
  if (!next) return;
  setState({ ...next, past: [...past, { scenarios, active }], future: future.slice(0, -1), gesture: undefined });
}

export const activate = (active: string | undefined): void => setState({ active });

function unusedName(): string {
  const names = getState().scenarios.map(({ scenario }) => scenario.name);
  let number = 1;
  while (names.includes(t('scenario.numbered', { number }))) number++;
  return t('scenario.numbered', { number });
}

export function addScenario(scenario: Scenario, what?: string): void {
  const id = newId();
  commit(
    {
      scenarios: [...getState().scenarios, { id, scenario: { ...scenario, name: scenario.name || unusedName() } }],
      active: id,
    },
    what,
  );
}

export function deleteScenario(): void {
  const { scenarios, active } = getState();
  commit({ scenarios: scenarios.filter(({ id }) => id !== active), active: undefined });
}

/** Whether a scenario's parameters and decisions apply under this rulebook. */
export function suits({ rulebook, parameters, decisions }: Scenario, options: RulebookOptions): boolean {
  if (rulebook === undefined || Object.keys(parameters).length + decisions.length === 0) return true;
  return useWorkbench.getState().overview?.rulebooks.find(({ id }) => id === rulebook)?.family === options.family;
}

/** The scenario that an edit goes into. There is a new one if none is active, or if that is for another rulebook. */
function draftFor(options?: RulebookOptions): { draft: Scenario; fresh: boolean } {
  const active = activeIn(getState());
  const fresh = !active || (!!options && !suits(active, options));
  return { draft: { ...(fresh ? blankScenario('') : active), ...(options && { rulebook: options.id }) }, fresh };
}

/** Give `options` for an edit that only makes sense under one rulebook. */
export function editScenario(
  change: (scenario: Scenario) => Partial<Scenario>,
  options?: RulebookOptions,
  what?: string,
): void {
  const { draft, fresh } = draftFor(options);
  const scenario = { ...draft, ...change(draft) };
  const { scenarios, active } = getState();
  if (fresh) addScenario(scenario, what);
  else
    commit(
      { scenarios: scenarios.map((entry) => (entry.id === active ? { ...entry, scenario } : entry)), active },
      what,
    );
}

/** Adds an entry once the worker has found that the scenario still runs with it, through this review if one is given. */
export async function addEntry(
  list: ScenarioList,
  entry: object,
  options: RulebookOptions,
  review?: string,
): Promise<void> {
  const bound = list === 'decisions' ? options : undefined;
  const { draft } = draftFor(bound);
  const checked = await ask('checkScenario', {
    stored: { ...draft, [list]: [...draft[list], entry] },
    name: t('scenario.label'),
    rulebook: options.id,
    review,
  });
  editScenario((scenario) => ({ [list]: [...scenario[list], checked[list].at(-1)] }), bound);
}

export function removeEntry(list: ScenarioList, entry: object): void {
  editScenario((scenario) => ({ [list]: scenario[list].filter((other) => other !== entry) }));
}

/** Without a value, the rulebook's own holds again. */
export function setParameter(options: RulebookOptions, name: string, value?: number | boolean): void {
  const rulebookValue = options.parameters.find((parameter) => parameter.name === name)?.value;
  editScenario(
    ({ parameters: { [name]: _old, ...rest } }) => ({
      parameters: value === undefined || value === rulebookValue ? rest : { ...rest, [name]: value },
    }),
    options,
    name,
  );
}
