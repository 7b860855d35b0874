export { completeView } from './view.ts';
