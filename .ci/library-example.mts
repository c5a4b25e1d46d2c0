// A user's script. `.ci/installed` type-checks and runs it against the installed package.
import { Workbench, type Warning } from 'index-workbench';

const workbench = await Workbench.open(['extracts/']);
const { indices, warnings } = await workbench.review({ rulebook: 'hose', review: '2026-07', set: { 'vn30.size': 40 } });

const members: number = indices.VN30.members.length;
const severities: Warning['severity'][] = warnings.map(({ severity }) => severity);
if (members !== 40 || !severities.includes('warning')) throw new Error(`${members} members, and ${severities.join()}`);

// @ts-expect-error The types know each option.
await workbench.review({ rulebook: 'hose', month: '2026-07' }).catch(() => undefined);
