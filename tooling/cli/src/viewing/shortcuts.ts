// Parsing takes most of the time of a scan, and the text of most records shows that they fail a selective condition.

/** Tells from a record's text that it surely fails a condition. When in doubt it says no, and the record is parsed. */
export type Shortcut = (text: string) => boolean;

/** Keys whose values a reader may make up, so that the record need not hold them. */
const MADE_UP = /^(?:logger|error|aborted|upgraded)\b/;
/** Keys that a JSON line may have under another name. */
const RENAMED = /^(?:message|msg|markers|ndc|thread|trace|span)/;
const NUMBER_AFTER_KEY = /": ?(-?\d{1,15}(?:\.\d+)?)[,}]/y;

/** For `key=wanted`: the value is nowhere in the text, in whatever format. */
export function lacksValue(key: string, wanted: string, isNumber: boolean): Shortcut | undefined {
  // JSON has other ways to write a slash, a fraction or a large number.
  const isLiteral = (isNumber ? /^(?:0|[1-9]\d{0,6})$/ : /^[\w.@:-]+$/).test(wanted);
  return isLiteral && !MADE_UP.test(key) ? (text) => !text.includes(wanted) : undefined;
}

/** For a comparison with a number: wherever a JSON line has the key's last part, a number follows that does not match. */
export function lacksNumber(key: string, matches: (value: number) => boolean): Shortcut | undefined {
  const name = key.slice(key.lastIndexOf('.') + 1);
  if (!/^\w+$/.test(name) || MADE_UP.test(key) || RENAMED.test(key)) return undefined;
  return (text) => {
    if (!text.startsWith('{"') || !text.endsWith('}')) return false;
    for (let at = text.indexOf(name); at >= 0; at = text.indexOf(name, at + 1)) {
      NUMBER_AFTER_KEY.lastIndex = at + name.length;
      const found = NUMBER_AFTER_KEY.exec(text);
      if (!found || matches(Number(found[1]))) return false;
    }
    // The fields of a request in ECS have other names and units.
    return !text.includes('ecs.version') || !text.includes('"access"');
  };
}
