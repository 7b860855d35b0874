import { AccessCompositeJsonEncoder } from './composite-json-encoder.ts';

/** The encoder that is made of providers. */
export const compositeJson = () => ({ AccessCompositeJsonEncoder });
