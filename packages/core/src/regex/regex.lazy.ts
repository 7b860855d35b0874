export { javaReplacer } from './java-regex.ts';
export { safeRegex } from './safe-regex.ts';
