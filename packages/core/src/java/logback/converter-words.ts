/** The built-in word for each converter class of logback and Spring Boot, by its name without `Converter`. */
const WORDS: Readonly<Record<string, string>> = {
  ApplicationName: 'applicationName',
  CallerData: 'caller',
  ClassOfCaller: 'class',
  Color: 'clr',
  ContextName: 'contextName',
  CorrelationId: 'correlationId',
  Date: 'date',
  EnclosedInSquareBrackets: 'esb',
  ExtendedThrowableProxy: 'xEx',
  ExtendedWhitespaceThrowableProxy: 'wEx',
  FileOfCaller: 'file',
  HighlightingComposite: 'highlight',
  KeyValuePair: 'kvp',
  Level: 'level',
  LineOfCaller: 'line',
  LineSeparator: 'n',
  LocalSequenceNumber: 'lsn',
  Logger: 'logger',
  Marker: 'marker',
  MDC: 'mdc',
  Message: 'message',
  MethodOfCaller: 'method',
  NopThrowableInformation: 'nopex',
  Property: 'property',
  RelativeTime: 'relative',
  ReplacingComposite: 'replace',
  RootCauseFirstThrowableProxy: 'rEx',
  SequenceNumber: 'sequenceNumber',
  Thread: 'thread',
  ThrowableProxy: 'ex',
  WhitespaceThrowableProxy: 'wex',
};

/** The built-in word that does what a Java converter class does, if there is one. */
export function converterWord(className: string): string | undefined {
  const name =
    /^(?:ch\.qos\.logback|org\.springframework\.boot)\..*\.(\w+)Converter$/.exec(className)?.[1] ?? '';
  return Object.hasOwn(WORDS, name) ? WORDS[name] : undefined;
}
