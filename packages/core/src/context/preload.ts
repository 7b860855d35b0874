import type { Domain } from './context.ts';

/**
 * Loads the code of the default layout, and perhaps of every built-in type, for what makes components while it
 * runs. By then the process may have lost the right to read its own files.
 */
export function preload(domain: Domain, everyType: boolean): void {
  void domain.defaultLayout;
  if (everyType) for (const classes of Object.values(domain.components)) Object.values(classes);
}
