const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** What XML 1.0 allows in no form: most control characters, two non-characters and lone surrogates. */
const FORBIDDEN = /[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff\p{Surrogate}]/gu;

const allowed = (text: string): string => text.replace(FORBIDDEN, '\ufffd');

const reference = (character: string): string => ENTITIES[character] ?? `&#${character.charCodeAt(0)};`;

/** Text that stays text in HTML or XML, between tags or in a quoted attribute. */
export const escapeMarkup = (text: string): string => allowed(text).replace(/[&<>"']/g, reference);

/** The value of an XML attribute. A parser would turn its plain line breaks and tabs into spaces. */
export const escapeAttribute = (text: string): string => escapeMarkup(text).replace(/[\t\n\r]/g, reference);

/** A CDATA section, split wherever the text would end it. */
export const cdata = (text: string): string =>
  `<![CDATA[${allowed(text).replaceAll(']]>', ']]]]><![CDATA[>')}]]>`;
