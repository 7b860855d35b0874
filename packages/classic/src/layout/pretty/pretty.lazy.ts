import { PrettyLayout } from './pretty-layout.ts';

/** The `pretty` layout, which a program that writes to a pipe or a file does not need. */
export const pretty = () => ({ PrettyLayout });
