// What describes an event to the expression language.
export { BOOLEAN, LIST, MAP, NUMBER, TEXT } from '../expression/basic-types.ts';
export { ERROR } from '../expression/error-type.ts';
export { staticClass } from '../expression/standard-names.ts';
export { defineType, type Member, member, type Members, objectType, type Type } from '../expression/type.ts';
