import { later } from '@logback-ts/core/internal';
import type { Threshold } from '@logback-ts/slf4ts-api';
import type { LoggerNode } from '../logger/logger-node.ts';

/** The way back from a timed level. */
interface Reversion {
  readonly at: number;
  readonly to: Threshold | null;
  readonly level: Threshold | null;
  readonly configuredLevel: Threshold | null;
  readonly cancel: () => void;
}

// By logger and not by console, so that a timed level still ends when its console has closed.
const reversions = new WeakMap<LoggerNode, Reversion>();

/** A logger's pending reversion. It lapses once code or a configuration has given the logger another level. */
export function reversionOf(node: LoggerNode): Reversion | undefined {
  const found = reversions.get(node);
  return found?.level === node.level && found.configuredLevel === node.configuredLevel ? found : undefined;
}

/** Sets a level for good, which ends a timed one. */
export function setLevel(node: LoggerNode, level: Threshold | null): void {
  reversions.get(node)?.cancel();
  reversions.delete(node);
  node.level = level;
  node.refresh();
}

/** Sets a level for some milliseconds. A second timed level goes back to what stood before the first. */
export function setLevelFor(
  node: LoggerNode,
  level: Threshold | null,
  duration: number,
  onRevert: (to: Threshold | null) => void,
): void {
  const { to } = reversionOf(node) ?? { to: node.level };
  setLevel(node, level);
  const cancel = later(duration, () => {
    if (!reversionOf(node)) return void reversions.delete(node);
    setLevel(node, to);
    onRevert(to);
  });
  reversions.set(node, {
    at: Date.now() + duration,
    to,
    level,
    configuredLevel: node.configuredLevel,
    cancel,
  });
}
