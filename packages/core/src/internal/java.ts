// What the readers of Java's configuration files build on.
export { parseXml } from '../config/syntax/xml.ts';
export type { Bean } from '../java/bean.ts';
export {
  ignoreRest,
  keySelection,
  keysMatching,
  listed,
  NO_KEYS,
  noKeysUnless,
  withhold,
} from '../java/hiding.ts';
export {
  facilityOf,
  gateAndFormat,
  hostAndPort,
  javaTls,
  kafkaProperties,
  listeningAppender,
  nullAppender,
  warnOfSerialization,
} from '../java/java-mapping.ts';
export { DOLLAR, JavaVariables, type Reference } from '../java/java-variables.ts';
export { converterWord } from '../java/logback/converter-words.ts';
export { logbackReplies, named } from '../java/logback/core-classes.ts';
export { addTo, logbackDialect } from '../java/logback/dialect.ts';
export { findResource } from '../java/logback/files.ts';
export { JVM_ONLY } from '../java/logback/logback-translator.ts';
export { logbackNetworkClasses } from '../java/logback/network-classes.ts';
export {
  compositeEncoder,
  contextProperties,
  customFields,
  type FieldName,
  fieldName,
  jsonObject,
  member,
  memberProvider,
  type Providers,
  providersOf,
  readProvider,
  timestampPattern,
  under,
  version,
} from '../java/logstash/providers.ts';
export { openTelemetry } from '../java/open-telemetry.ts';
export { type Draft, emptyDraft, Placed, settle, unlessEmpty } from '../java/placed.ts';
export { springAnsi, springSourceOf, springVariable } from '../java/spring/environment.ts';
export { profileApplies } from '../java/spring/profiles.ts';
export { registeredComponent } from '../option/registry.ts';
export { formatOptionsOf, fromParam, type JavaClasses, Translator } from '../java/translator.ts';
