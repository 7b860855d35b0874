import { toData, type ValueRules } from '@logback-ts/core/internal';
import { headerText, safeText } from './headers.ts';
import type { Content, HeaderMap } from './record.ts';

const TEXT_TYPE = /^text\/|[/+](?:json|x-ndjson|xml|javascript|graphql|yaml|x-www-form-urlencoded)$/;
/** A name before a value, as JSON, XML, GraphQL and plain text write one. */
const NAME = /(?<![\w-])([\w-]+)\\?["']?\s{0,16}[:=>]/g;
const VALUE = /^\s*["']?([^\s"',}&<]*)/;
/** Told by its shape, since clients send JSON under a form's media type, and forms under none. */
const FORM = /^[^\s{<="]+=[^\n]*$/;

/** Whole JSON with its secrets hidden, and any other text as it is. */
function hideInJson(text: string, rules: ValueRules): string {
  try {
    return JSON.stringify(toData(JSON.parse(text), rules));
  } catch {
    // JSON that was cut cannot be searched by path.
    return rules.paths && /^\s*[[{]/.test(text) ? rules.replacement : text;
  }
}

/** Where the value of the first secret starts that is not hidden yet. */
function findSecret(text: string, rules: ValueRules): number | undefined {
  const { replacement } = rules;
  for (const { 0: whole, 1: name, index } of text.matchAll(NAME)) {
    const start = index + whole.length;
    const isHidden = ['', '"', '\\"'].some((quote) => text.startsWith(quote + replacement + quote, start));
    if (isHidden || !rules.isSecret(name!)) continue;
    // Under a name such as `tokens`, a count is no secret.
    if (rules.isSecret(name!, VALUE.exec(text.slice(start, start + 128))![1])) return start;
  }
  return undefined;
}

function hideSecrets(body: string, rules: ValueRules): string {
  let text = body;
  if (FORM.test(body)) text = rules.url(`?${body.replaceAll('#', '%23')}`).slice(1);
  else if (rules.paths || body.includes('\\u') || findSecret(body, rules)) text = hideInJson(body, rules);
  // Where a value ends in other text is unknown, so all that follows its name goes.
  const start = findSecret(text, rules);
  return safeText(start === undefined ? text : text.slice(0, start) + rules.replacement, rules);
}

/** A body as it may be printed: text with its secrets hidden, or a note of what it was. At most `limit` bytes show. */
export function safeContent(content: Content, headers: HeaderMap, limit: number, rules: ValueRules): string {
  if (content.length === 0) return '';
  const type = headerText(headers, 'content-type')?.split(';')[0]?.trim().toLowerCase();
  const encoding = headerText(headers, 'content-encoding');
  if (encoding && encoding !== 'identity') return rules.text(`[${content.length} bytes of ${encoding}]`);
  if (type && !TEXT_TYPE.test(type)) return rules.text(`[${content.length} bytes of ${type}]`);

  const decoder = new TextDecoder();
  let text = '';
  let shown = 0;
  for (const chunk of content.chunks) {
    const part = chunk.subarray(0, limit - shown);
    text += decoder.decode(part, { stream: true });
    shown += part.length;
  }
  const rest = content.length - shown;
  return rest > 0
    ? `${hideSecrets(text, rules)}…[${rest} more bytes]`
    : hideSecrets(text + decoder.decode(), rules);
}
