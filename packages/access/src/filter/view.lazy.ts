import { accessView } from './view.ts';

/** What filters and expressions see of a request. */
export const view = () => accessView;
