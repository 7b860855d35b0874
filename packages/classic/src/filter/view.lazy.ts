import { classicView } from './view.ts';

/** What filters and expressions see of an event. */
export const view = () => classicView;
