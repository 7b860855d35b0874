import type { ByteBuffer } from '@logback-ts/core';
import { type Chunk, chunkOf, compileDate, type ValueRules } from '@logback-ts/core/internal';
import type { AccessEvent } from '../event/access-event.ts';
import { escapeRaw, escapeRawToken, escapeToken, writeWith } from './escape.ts';

/** The time in the common log format. */
export const CLF_DATE = 'dd/MMM/yyyy:HH:mm:ss Z';

const [SPACE, DASH, NEWLINE] = [0x20, 0x2d, 0x0a];

const MAX_CACHED_VALUES = 256;
const MAX_CACHED_LENGTH = 256;

/** Writes a request header in quotes. Browsers and pages repeat, so a value with no secret is scanned and escaped once. */
class QuotedHeader {
  readonly #name: string;
  readonly #chunks = new Map<unknown, Chunk>();
  #rules: ValueRules | undefined;

  constructor(name: string) {
    this.#name = name;
  }

  write(event: AccessEvent, out: ByteBuffer): void {
    if (event.rules !== this.#rules) {
      this.#rules = event.rules;
      this.#chunks.clear();
    }
    const raw = event.rawHeaders[this.#name];
    const chunk = this.#chunks.get(raw);
    if (chunk !== undefined) return void out.writeChunk(chunk);
    const shown = event.requestHeader(this.#name);
    const text = ` "${escapeRaw(shown ?? '-')}"`;
    out.writeText(text);
    if (shown === raw && text.length <= MAX_CACHED_LENGTH && this.#chunks.size < MAX_CACHED_VALUES)
      this.#chunks.set(raw, chunkOf(text));
  }

  /** Empties a full cache. It is called once a second at most, so values that never repeat cost little. */
  makeRoom(): void {
    if (this.#chunks.size === MAX_CACHED_VALUES) this.#chunks.clear();
  }
}

/** Writes what `common` or `combined` prints. Nearly every access log has one of them, and word by word they take twice as long. */
export class ClfWriter {
  readonly #headers: readonly QuotedHeader[];
  readonly #date = compileDate(CLF_DATE);
  readonly #noUser = chunkOf(' - -');
  readonly #http11 = chunkOf(' HTTP/1.1" ');
  #second = NaN;
  #time: Chunk | undefined;

  constructor(isCombined: boolean) {
    this.#headers = isCombined ? [new QuotedHeader('referer'), new QuotedHeader('user-agent')] : [];
  }

  write(event: AccessEvent, out: ByteBuffer): void {
    const { timestamp, user, protocol, status } = event;
    const headers = this.#headers;
    const second = Math.floor(timestamp / 1000);
    if (second !== this.#second) {
      this.#time = chunkOf(` [${this.#date.format(timestamp)}] "`);
      this.#second = second;
      for (const header of headers) header.makeRoom();
    }
    writeWith(out, event.remoteAddress ?? '-', escapeRawToken);
    if (user === undefined) out.writeChunk(this.#noUser);
    else out.writeText(` - ${escapeToken(user)}`);
    out.writeChunk(this.#time!);
    writeWith(out, event.method, escapeRaw);
    out.writeByte(SPACE);
    writeWith(out, event.url, escapeRaw);
    if (protocol === 'HTTP/1.1') out.writeChunk(this.#http11);
    else out.writeText(` ${escapeRaw(protocol)}" `);
    if (status === undefined) out.writeByte(DASH);
    else out.writeNumber(status);
    out.writeByte(SPACE);
    out.writeNumber(event.bytes);
    for (let i = 0; i < headers.length; i++) headers[i]!.write(event, out);
    out.writeByte(NEWLINE);
  }
}
