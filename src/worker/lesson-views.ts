import { SCENES, type SceneId } from '../lessons';
import type { Scene, Values } from '../lessons/scene';

export const sceneView = ({ id, values }: { id: SceneId; values: Values }): Scene => SCENES[id](values);
