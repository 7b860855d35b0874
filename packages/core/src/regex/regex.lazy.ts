export { javaReplacer } from './java-regex.ts';
export { repeatsRepetition, safeRegex } from './safe-regex.ts';
