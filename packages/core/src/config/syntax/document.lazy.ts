export { parseDocument } from './document.ts';
