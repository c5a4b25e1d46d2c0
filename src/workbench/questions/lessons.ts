import { SCENES, type SceneId } from '../../lessons/scenes';
import { problemOf, type ProblemId } from '../../lessons/exercises';
import type { Problem } from '../../lessons/exercises/problem';
import type { Scene, Values } from '../../lessons/scenes/scene';

export const sceneView = ({ id, values }: { id: SceneId; values: Values }): Scene => SCENES[id](values);

export const problemsView = ({ ids, seed }: { ids: ProblemId[]; seed: number }): (Problem & { id: ProblemId })[] =>
  ids.map((id) => ({ id, ...problemOf(id, seed) }));
