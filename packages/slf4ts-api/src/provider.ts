// For the authors of providers, bridges and framework integrations.
export { getProvider, offerProvider } from './binding.ts';
export { defineProvider } from './define-provider.ts';
export { LEVEL_ALIASES, parseThreshold } from './level.ts';
export { MdcScope } from './mdc-scope.ts';
export type {
  CallerBoundary,
  LogRecord,
  Provider,
  ProviderDefinition,
  ProviderLogger,
} from './provider-types.ts';
export { shownFields } from './shown-fields.ts';
export type { SplitMessage } from './split.ts';
