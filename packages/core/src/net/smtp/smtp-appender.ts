import { bytesOf, textIn } from '../../bytes/byte-arrays.ts';
import type { Evaluator } from '../../contract/evaluator.ts';
import type { LogEvent } from '../../contract/log-event.ts';
import {
  BatchAppender,
  ENQUEUE,
  DELIVERY_OVERRIDES,
  type DeliveryOverrides,
} from '../../delivery/batch-appender.ts';
import { holdLimit } from '../../delivery/batch-options.ts';
import { conceal } from '../../delivery/conceal.ts';
import type { DeliveryReceipt } from '../../delivery/receipt.ts';
import { eventText } from '../../encoder/event-text.ts';
import { formatterKind } from '../../encoder/formatter.ts';
import { decide } from '../../filter/chain.ts';
import { evaluatorKind } from '../../filter/evaluator.ts';
import { type Filter, filterKind } from '../../filter/filter.ts';
import { monotonic } from '../../host/clock.ts';
import { isExiting } from '../../host/exit.ts';
import { later } from '../../host/timer.ts';
import type { Declarations, Extensible, SettingsOf } from '../../option/declaration.ts';
import type { Site } from '../../option/site.ts';
import { type Discriminator, discriminatorKind, keyText } from '../../wrapping/discriminator.ts';
import { IdleMap } from '../../wrapping/idle-map.ts';
import { type Buffered, MailBuffer } from './mail-buffer.ts';
import { type Mail, Mailer } from './mailer.ts';
import { type SmtpAppenderOptions, smtpOptions, type SmtpSettings } from './smtp-options.ts';

const MAX_SUBJECT = 200;
/** How many mails can wait for a deferred recipient before they hold up the mails behind them. */
const MAILS_IN_BATCH = 256;

/** The first line of a text, with nothing in it that could end a header. */
function subjectLine(text: string): string {
  const line = [
    ...text
      .trim()
      .split(/[\r\n]/, 1)[0]!
      .slice(0, 2 * MAX_SUBJECT + 2)
      .replace(/[\p{Cc}\u2028\u2029]/gu, ' '),
  ];
  return line.length > MAX_SUBJECT ? `${line.slice(0, MAX_SUBJECT - 1).join('')}…` : line.join('');
}

/**
 * Keeps the latest events, and mails them when one triggers: by default an error. Events count as queued while
 * they are in a buffer, and as dropped when they leave it unmailed, which is reported only for a trigger.
 */
export class SmtpAppender<E extends LogEvent = LogEvent> extends BatchAppender<E, Mail> {
  static override readonly options: Declarations = smtpOptions;

  static override validate(settings: SmtpSettings, site: Site): boolean {
    super.validate(settings, site);
    const { to = [], cc = [], bcc = [], username, password } = settings;
    if ((username === undefined) !== (password === undefined)) {
      return site.error('"username" and "password" must be given together') ?? false;
    }
    return (
      to.length + cc.length + bcc.length > 0 ||
      (site.error('an smtp appender needs the option "to"') ?? false)
    );
  }

  declare protected readonly settings: SettingsOf<Extensible, typeof smtpOptions>;
  #mailer!: Mailer;
  #evaluator!: Evaluator<E>;
  #discriminator: Discriminator<E> | undefined;
  #subject!: (event: E) => string;
  #buffers!: IdleMap<MailBuffer<E>>;
  /** The mails that wait for the rate limit, by discriminator value. Later triggers join them. */
  readonly #due = new Map<string, MailBuffer<E>>();
  /** When the mails of the last period were made. */
  readonly #mailed: number[] = [];
  #cancelWait: (() => void) | undefined;

  constructor(options: SmtpAppenderOptions) {
    super(options);
  }

  protected override defaultLayout(): object {
    return { type: 'html' };
  }

  protected override startBase(): void {
    const { evaluator, triggerFilters, discriminator, subject, maxBuffers, bufferTimeout } = this.settings;
    this.#mailer = new Mailer(this.settings, holdLimit(this.settings));
    // Started now, so that a mistake in it shows at once.
    this.startEncoder();
    const filters = triggerFilters?.map((filter) => this.use(filterKind, filter) as Filter<E>);
    this.#evaluator = filters
      ? { evaluate: (event) => decide(filters, event, this.context) !== 'DENY' }
      : this.use(evaluatorKind, evaluator);
    this.#discriminator = discriminator && (this.use(discriminatorKind, discriminator) as Discriminator<E>);
    this.#subject = subject
      ? eventText(this.use(formatterKind, subject))
      : ({ origin, message }) => `${origin} - ${message}`;
    this.#buffers = new IdleMap(maxBuffers, bufferTimeout, (buffer) => this.#discard(buffer.takeAll()));
  }

  protected override stopBase(): void {
    this.#cancelWait?.();
    this.#cancelWait = undefined;
    this.#buffers.clear();
  }

  /** @internal */
  protected override [DELIVERY_OVERRIDES](): DeliveryOverrides<Mail> {
    // A subclass that replaces `send` expects one mail at a time.
    const batchSize = this.send === SmtpAppender.prototype.send ? MAILS_IN_BATCH : 1;
    return {
      codec: {
        format: 'mail',
        sizeOf: ({ body }) => body.length + 1024,
        toBytes: (mail) => bytesOf(JSON.stringify(mail)),
        fromBytes: (bytes) => JSON.parse(textIn(bytes)) as Mail,
      },
      batching: { batchSize, maxBatchBytes: Infinity, batchDelay: 0 },
      release: () => this.#due.forEach((_, key) => this.#mail(key)),
      conceal: (error) => {
        const { username, password } = this.settings;
        const encoded = [password, `\0${username}\0${password}`].map((text = '') =>
          Buffer.from(text).toString('base64'),
        );
        return conceal(error, [password, ...encoded]);
      },
    };
  }

  protected override append(event: E): void {
    const isTrigger = this.#evaluator.evaluate(event);
    const discriminator = this.#discriminator;
    const key = keyText(discriminator?.getDiscriminatingValue(event)) ?? discriminator?.defaultValue ?? '';
    const entry = { event: event.snapshot(), isTrigger };
    const buffer = this.#buffers.use(key, event.timestamp, () => this.#newBuffer());
    const gone = buffer.add(entry);
    this.tally.queued++;
    this.#discard(gone);
    if (!isTrigger) return;
    if (!this.#due.has(key)) {
      if (this.#due.size >= this.settings.maxBuffers) return this.#discard(buffer.takeAll());
      this.#due.set(key, this.#newBuffer());
    }
    const mail = this.#due.get(key)!;
    this.#discard(buffer.takeAll().flatMap((one) => mail.add(one)));
    this.#mailWhatIsDue();
  }

  protected override spoolIdentity(): string {
    const { host, port, to, cc, bcc } = this.settings;
    return JSON.stringify([host, port, to, cc, bcc]);
  }

  protected async send(mails: Mail[], signal: AbortSignal, receipt?: DeliveryReceipt): Promise<void> {
    const deferredNow = new Set<string>();
    for (const [index, mail] of mails.entries()) {
      // A recipient who has just been deferred is not tried again for each mail that waits.
      if (!mail.remaining?.every((recipient) => deferredNow.has(recipient))) {
        const { refused, deferred } = await this.#mailer.send(mail, signal, () => receipt?.progress());
        if (refused.length > 0) this.addWarn(`the server refused ${refused.join(', ')}`);
        for (const recipient of deferred) deferredNow.add(recipient);
        mail.remaining = deferred.length > 0 ? deferred : undefined;
      }
      const reason = mail.remaining && new Error(`the server deferred ${mail.remaining.join(', ')}`);
      if (!reason) receipt?.accept(index);
      else if (receipt) receipt.retry(index, reason);
      else throw reason;
    }
  }

  #newBuffer(): MailBuffer<E> {
    const { bufferSize, maxQueueBytes, maxBuffers } = this.settings;
    return new MailBuffer(bufferSize, maxQueueBytes / 2 / (this.#discriminator ? maxBuffers : 1));
  }

  #discard(entries: readonly Buffered<E>[]): void {
    this.tally.queued -= entries.length;
    this.tally.dropped += entries.length;
    if (entries.some(({ isTrigger }) => isTrigger)) {
      this.addWarn(
        'dropped a triggering event, since more are waiting for the rate limit than the buffers hold',
      );
    }
  }

  #mailWhatIsDue(): void {
    const { maxMails, period } = this.settings;
    const now = monotonic();
    while (this.#mailed.length > 0 && now - this.#mailed[0]! >= period) this.#mailed.shift();
    for (const key of this.#due.keys()) {
      if (this.#mailed.length >= maxMails && !isExiting()) break;
      this.#mailed.push(now);
      this.#mail(key);
    }
    if (this.#due.size === 0) return;
    this.#cancelWait ??= later(this.#mailed[0]! + period - now, () => {
      this.#cancelWait = undefined;
      this.#mailWhatIsDue();
    });
  }

  #mail(key: string): void {
    const entries = this.#due.get(key)!.takeAll();
    this.#due.delete(key);
    this.tally.queued -= entries.length;
    const { layout } = this;
    const trigger = entries.find(({ isTrigger }) => isTrigger)!.event;
    const header = this.#text(() => layout.header?.());
    const rows = entries.flatMap(({ event }) => this.#text(() => layout.doLayout(event)) ?? []);
    const mail: Mail = {
      subject: subjectLine(this.#text(() => this.#subject(trigger)) ?? trigger.origin),
      contentType: layout.contentType ?? 'text/plain',
      body: [header, ...rows, this.#text(() => layout.footer?.())].join(''),
      time: trigger.timestamp,
    };
    this.tally.dropped += entries.length - rows.length;
    this[ENQUEUE](mail, trigger.severity, rows.length);
  }

  /** One part of a mail. If it fails, the rest is still sent. */
  #text(write: () => string | undefined): string | undefined {
    try {
      return write() ?? '';
    } catch (error) {
      this.addError('could not write a part of a mail', error);
      return undefined;
    }
  }
}
