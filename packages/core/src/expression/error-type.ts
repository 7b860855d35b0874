import { errorType, isError, readProperty } from '../value/errors.ts';
import { plainText } from '../value/plain-text.ts';
import { BOOLEAN, TEXT } from './basic-types.ts';
import { member, objectType, type Type } from './type.ts';

/** The roots of Java's exceptions, which stand for anything thrown. */
const ANY_THROWN = ['Throwable', 'Exception', 'RuntimeException'];
/** A Proxy can invent a chain of prototypes that never ends. */
const MAX_ANCESTORS = 64;

const propertyOf = (thrown: unknown, key: string): unknown =>
  typeof thrown === 'object' ? readProperty(thrown as object, key) : undefined;
const nameOf = (thrown: unknown): string => (isError(thrown) ? errorType(thrown) : typeof thrown);
const classNameOf = (thrown: unknown): string =>
  plainText((propertyOf(thrown, 'constructor') as { name?: unknown } | undefined)?.name) || nameOf(thrown);
const messageOf = (thrown: unknown): string | undefined => plainText(propertyOf(thrown, 'message') ?? thrown);

/** Classes are compared by name, since a configuration cannot import one. A package before the name is ignored. */
function isInstance(thrown: unknown, className: string): boolean {
  const name = className.slice(className.lastIndexOf('.') + 1);
  if (ANY_THROWN.includes(name) || nameOf(thrown) === name) return true;
  let prototype: unknown = Object.getPrototypeOf(thrown);
  for (let i = 0; prototype && i < MAX_ANCESTORS; i++, prototype = Object.getPrototypeOf(prototype)) {
    if ((prototype as object).constructor?.name === name) return true;
  }
  return false;
}

const CLASS: Type = objectType<unknown>('a class', () => ({
  getName: member(TEXT, classNameOf),
  getSimpleName: member(TEXT, classNameOf),
}));

/** Anything that was thrown. */
export const ERROR: Type = objectType<unknown>('an error', () => ({
  getMessage: member(TEXT, messageOf),
  getName: member(TEXT, nameOf),
  getClassName: member(TEXT, classNameOf),
  getClass: member(CLASS, (thrown) => thrown),
  getCode: member(TEXT, (thrown) => plainText(propertyOf(thrown, 'code'))),
  getCause: member(ERROR, (thrown) => propertyOf(thrown, 'cause')),
  getThrowable: member(ERROR, (thrown) => thrown),
  toString: member(TEXT, (thrown: unknown) => `${nameOf(thrown)}: ${messageOf(thrown) ?? ''}`),
  instanceof: member(BOOLEAN, isInstance, [TEXT]),
}));
