// Guarantee: no file is more open to others than a log4j 2 file asks.
import type { Bean, Placed } from '@logback-ts/core/internal/java';

const USUAL = 'rw-r--r--';

/** What two sets of permissions both allow. */
const common = (one: string, other: string): string =>
  [...one].map((letter, i) => (letter === other[i] ? letter : '-')).join('');

/** The `filePermissions` of a bean. A file keeps the process's group, so that gets nothing that was meant for another. */
function permissionsOf(bean: Bean): Placed<string> | undefined {
  const given = bean.get('filePermissions');
  bean.unsupported('fileOwner');
  const group = bean.get('fileGroup');
  if (!group || !given) return bean.unsupported('fileGroup') ?? given;
  bean.warn('"fileGroup" is not supported, so the group gets no permission that others lack', group);
  return given.map(() =>
    bean
      .value(given)!
      .replace(
        /^(...)(...)(...)$/,
        (_, own, its, others) => own + common(its as string, others as string) + others,
      ),
  );
}

/** The `mode` of a file appender. Archives keep their file's mode, so what a `PosixViewAttribute` denies holds for all. */
export function modeOf(bean: Bean, ofArchives: readonly Placed<string>[] = []): Placed<string> | undefined {
  return ofArchives.reduce((mode: Placed<string> | undefined, other) => {
    const [before, wanted] = [bean.value(mode) ?? USUAL, bean.value(other)!];
    // What is malformed stays, so that it is reported.
    if (!/^([r-][w-][x-]){3}$/.test(wanted)) return other;
    const after = before.slice(0, 3) + common(before, wanted).slice(3);
    return after === before ? mode : other.map(() => after);
  }, permissionsOf(bean));
}

/** The permissions that the `PosixViewAttribute` actions of a rollover strategy give to archives. */
export const archivePermissions = (strategy: Bean): Placed<string>[] =>
  strategy.each('PosixViewAttribute', (action) => {
    const permissions = permissionsOf(action);
    action.skip(
      'archives keep the mode of the active file, so both lose the permissions that this denies to others',
    );
    return permissions;
  });
