import { EcsFields } from './ecs-fields.ts';

/** What writes logged values into an ECS line that may have the given keys of its own. */
export const ecsFields = (ownKeys: readonly string[]): EcsFields => new EcsFields(ownKeys);
