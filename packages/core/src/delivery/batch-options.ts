import { appenderOptions, formatOptions } from '../appender/options.ts';
import type { OptionsOf, SettingsOf } from '../option/declaration.ts';
import { option } from '../option/option.ts';

export const BATCH_SIZE = 512;
export const BATCH_DELAY_MS = 100;

/** The options of the queue, the batches and the retries. */
export const deliveryOptions = {
  batchSize: option.integer('The most events in one batch.', { min: 1 }).default(BATCH_SIZE),
  maxBatchBytes: option.size('The most bytes in one batch. A larger event goes alone.').default('512KB'),
  batchDelay: option
    .duration('How long an event may wait for its batch to fill.')
    .default(`${BATCH_DELAY_MS}ms`),
  maxQueueBytes: option
    .size('How much memory waiting events may take. Past it, the oldest of the least severe are dropped.')
    .default('32MB'),
  flushTimeout: option
    .duration('How long flush, shutdown and the end of the program wait for delivery.')
    .default('5s'),
  timeout: option.duration(
    'How long one attempt may go without progress. By default flushTimeout, but at least a second; over HTTP at least 10s, and a minute for a send that takes no signal.',
  ),
  retryDelay: option
    .duration('The wait before the first retry. It doubles with each failure.')
    .default('100ms'),
  maxRetryDelay: option.duration('The longest wait between two attempts.').default('10s'),
  maxRetries: option.integer('How often a batch is sent again before it is dropped. By default without end.'),
  spoolDir: option.string('A folder that keeps the unsent events through an outage, a kill and a restart.'),
  maxSpoolSize: option.size('How many bytes this appender may keep in spoolDir.').default('256MB'),
};

export const batchOptions = { ...appenderOptions, ...formatOptions, ...deliveryOptions };

export const concurrencyOption = option
  .integer('How many batches may be under way at once. Above 1, events can arrive out of order.', {
    min: 1,
    max: 256,
  })
  .default(1);

/** The options of an appender whose `send` may be called again before it has finished. */
export const concurrentBatchOptions = { ...batchOptions, concurrency: concurrencyOption };

/** The options that every `BatchAppender` takes. */
export type BatchAppenderOptions = OptionsOf<typeof concurrentBatchOptions>;

export type DeliverySettings = SettingsOf<typeof deliveryOptions> & { readonly concurrency: number };

/** How long a step that holds the process, such as connecting, may take by default. */
export const holdLimit = ({ flushTimeout }: { flushTimeout: number }): number => Math.max(flushTimeout, 1000);
