// The base classes that only the lazy code of classic and access extends.
export { keySelectionOptions, keySelector } from '../encoder/key-selection.ts';
export {
  type CompositeDomain,
  CompositeJsonBase,
  compositeJsonOptions,
} from '../pattern/composite/composite-json-base.ts';
export { WrappingAppender, wrappingOptions } from '../wrapping/wrapping-appender.ts';
