/** Such as `3 events`. */
export const eventsText = (count: number): string => `${count} event${count === 1 ? '' : 's'}`;

/** The cause of a status that reports lost events. Standard error adds up the counts of the repeats that it folds. */
export const lossOf = (lostEvents: number, message: string, cause?: unknown): Error =>
  Object.assign(new Error(message, cause === undefined ? undefined : { cause }), { lostEvents });

/** How many events the cause of a status says were lost. */
export const eventsLostBy = (error: unknown): number =>
  (error as { lostEvents?: number } | null | undefined)?.lostEvents ?? 0;
