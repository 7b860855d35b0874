/** Java's date letters for each conversion of C's `strftime`. */
const STRFTIME: Readonly<Record<string, string>> = {
  ...{ Y: 'yyyy', y: 'yy', m: 'MM', d: 'dd', e: 'd', j: 'DDD' },
  ...{ b: 'MMM', h: 'MMM', B: 'MMMM', a: 'EEE', A: 'EEEE' },
  ...{ H: 'HH', I: 'hh', M: 'mm', S: 'ss', p: 'a', z: 'Z', Z: 'z' },
  ...{ F: 'yyyy-MM-dd', D: 'MM/dd/yy', x: 'MM/dd/yy', T: 'HH:mm:ss', X: 'HH:mm:ss', R: 'HH:mm' },
  ...{ c: 'EEE MMM d HH:mm:ss yyyy', '%': '%' },
};

/** The options of log4cxx's `%d` as log4j 1 would have them. A format with a percent sign is one of `strftime`. */
export function fromLog4cxxDate(
  [format, zone]: readonly string[],
  problem: (message: string) => void,
): string[] {
  const letters = format?.includes('%')
    ? format.replace(/%(.?)|[^%]+/gs, (text, letter?: string) => {
        if (letter === undefined) return /[a-z']/i.test(text) ? `'${text.replaceAll("'", "''")}'` : text;
        if (!STRFTIME[letter]) problem(`the date conversion "${text}" is not supported`);
        return STRFTIME[letter] ?? '';
      })
    : format;
  return [letters || 'ISO8601', ...(zone ? [zone] : [])];
}
