import { batchOptions } from '../../delivery/batch-options.ts';
import { eventTextOption } from '../../encoder/event-text.ts';
import { evaluatorOption } from '../../filter/evaluator.ts';
import { filterKind } from '../../filter/filter.ts';
import { Option, type OptionsOf, type SettingsOf } from '../../option/declaration.ts';
import { option } from '../../option/option.ts';
import { discriminatorKind } from '../../wrapping/discriminator.ts';
import { hostOption, portOption } from '../transport/address.ts';
import { secretOption, tlsOption } from '../transport/tls.ts';

const addressOption = (doc: string): Option<string, string> =>
  new Option(doc, { type: 'string' }, (site) => {
    const text = option.string(doc).read(site)?.trim();
    return text === undefined || /^[^\0-\x1f]+$/.test(text) ? text : site.expected('a mail address', text);
  });

// A mail is a batch by itself.
const { batchSize: _size, maxBatchBytes: _bytes, batchDelay: _delay, ...sharedOptions } = batchOptions;

export const smtpOptions = {
  host: hostOption('The mail server.').default('localhost'),
  port: portOption('Its port. By default 25, or 465 with security tls.'),
  security: option.choice(
    'How to encrypt. By default tls on port 465, starttls with "tls" or with a user on another machine, none on this machine with no user, and else opportunistic: STARTTLS if it is offered.',
    ['tls', 'starttls', 'opportunistic', 'none'],
  ),
  tls: tlsOption('Whether to insist on TLS, or the certificates to use it with.'),
  username: option.string('The user to log in as.'),
  password: secretOption('The password.'),
  clientName: option.string('The name with which to greet the server.'),
  from: addressOption('The sender.').required(),
  to: option.list(addressOption('The recipients.')),
  cc: option.list(addressOption('Those who get a copy.')),
  bcc: option.list(addressOption('Those who get a blind copy.')),
  replyTo: option.list(addressOption('Where replies go.')),
  subject: eventTextOption(
    "A pattern for the subject. By default the triggering event's logger and message.",
  ),
  evaluator: evaluatorOption('Which events cause a mail.').default({ type: 'on-error' }),
  triggerFilters: option.list(
    option.component(
      'Filters in place of the evaluator: an event that they do not deny causes a mail.',
      filterKind,
    ),
  ),
  discriminator: option.component('Keeps a buffer for each value, such as each user.', discriminatorKind),
  bufferSize: option.integer('How many events a mail holds at most.', { min: 1 }).default(256),
  maxBuffers: option
    .integer('How many buffers there may be. The least recently used goes.', { min: 1 })
    .default(64),
  bufferTimeout: option.duration('How long a buffer may lie idle.').default('30m'),
  maxMails: option
    .integer('How many mails may be sent in a period. Later ones wait.', { min: 1 })
    .default(10),
  period: option.duration('The period of maxMails. 0 lifts the limit.').default('1m'),
  ...sharedOptions,
  timeout: option.duration('How long one mail may take.').default('30s'),
};

/** The options of an `smtp` appender. */
export type SmtpAppenderOptions = OptionsOf<typeof smtpOptions>;
export type SmtpSettings = SettingsOf<typeof smtpOptions>;
