import {
  type Bean,
  type Draft,
  type JavaClasses,
  type Placed,
  unlessEmpty,
} from '@logback-ts/core/internal/java';
import { archivePermissions, modeOf } from './permissions.ts';
import { endingIn, type Log4j2Translator } from './translator.ts';

const isPolicy = endingIn(/polic(y|ies)$/i);
const UNITS = [86_400_000, 3_600_000, 60_000, 1000];

/** An age as a duration of ours. Both take `30d`; ISO 8601's `P1DT2H` becomes milliseconds. */
function age(bean: Bean): unknown {
  const text = bean.get('age');
  if (!text || /^\d+[dhms]$/i.test(bean.translator.variables.peek(text).trim())) return text;
  const parts = /^P?(?:(\d+)D)?T?(?:(\d+)H)?(?:(\d+)M)?(?:(\d+)S)?$/i.exec(bean.value(text)!);
  return parts
    ? text.map(() => UNITS.reduce((sum, unit, i) => sum + unit * Number(parts[i + 1] ?? 0), 0))
    : text;
}

const conditionsOf = (bean: Bean): Placed<Draft>[] => bean.components(endingIn(/^if|condition$/i));

/** A condition, which with nested ones holds only if they all do. */
const condition =
  (own: (bean: Bean) => Draft) =>
  (bean: Bean): Draft => {
    const [first, nested] = [own(bean), conditionsOf(bean)];
    return nested.length > 0 ? { all: [first, ...nested] } : first;
  };

function deleteRule(bean: Bean): Draft | undefined {
  bean.take('SortByModificationTime');
  const options = bean.copy('basePath', 'maxDepth', 'followLinks', 'testMode');
  return { ...options, conditions: conditionsOf(bean) };
}

function strategy(bean: Bean, options: Draft): Draft {
  bean.take('stopCustomActionsOnError', 'tempCompressedFilePattern');
  return {
    ...options,
    permissions: archivePermissions(bean),
    compressionLevel: bean.get('compressionLevel'),
    delete: unlessEmpty(bean.components('Delete')),
  };
}

/** log4j's `maxFiles` counts the file that is being written. */
function maxArchives(bean: Bean): unknown {
  const text = bean.get('maxFiles');
  const count = Number(bean.value(text));
  return count > 1 ? text!.map(() => count - 1) : text;
}

/** A pattern with neither an index nor a date names one archive, which log4j overwrites. Here it gets an index. */
function withIndex(bean: Bean, pattern: Placed<string> | undefined): Placed<string> | undefined {
  // A pattern that is wrong for want of a variable is reported as such.
  if (!pattern || /%-?\d*[id]|\$\{/.test(bean.translator.variables.peek(pattern))) return pattern;
  bean.warn(
    'with no %i, log4j overwrites its one archive; here archives are numbered, and all are kept',
    pattern,
  );
  return pattern.map(() => bean.value(pattern)!.replace(/(\.gz|\.zip)?$/, '.%i$&'));
}

/** The options of a `RollingFile` that concern rolling. Without a file name it writes straight to the pattern. */
export function rollingOptions(bean: Bean): Draft {
  const { variables } = bean.translator as Log4j2Translator;
  const file = bean.get('fileName');
  const given = variables.deferring(
    ({ prefix, key, doubled }) => (prefix === 'date' && doubled ? `%d{"${key}", aux}` : undefined),
    () => bean.get('filePattern'),
  );
  const read = (nested: Bean): Placed<Draft>[] | Placed<Draft> | undefined =>
    /^policies$/i.test(nested.element.name)
      ? nested.each(() => true, read).flat()
      : bean.translator.describe(nested);
  const triggers = bean.each(isPolicy, read).flat();
  const chosen = bean.component(endingIn(/strategy$/i));
  const fileNamePattern = withIndex(bean, given);
  const isNumbered = !file || fileNamePattern !== given;
  const policy = { type: 'fixed-window', dialect: 'log4j2', fileNamePattern, archiveEmpty: false };
  const own = { fileIndex: isNumbered ? 'nomax' : 'max' };
  return {
    file,
    mode: modeOf(bean, chosen?.value.permissions as Placed<string>[] | undefined),
    ...(!file && { createOnDemand: true }),
    rollingPolicy: chosen?.map(({ permissions: _, ...options }) => ({
      ...policy,
      ...options,
      ...(isNumbered && own),
    })) ?? {
      ...policy,
      ...own,
    },
    triggeringPolicy: triggers.length > 1 ? triggers : triggers[0],
  };
}

/** The policies, strategies and delete conditions of log4j 2. */
export const rollingPlugins: JavaClasses = {
  SizeBasedTriggeringPolicy: (bean) => ({ type: 'size', maxFileSize: bean.get('size'), roll: 'past-limit' }),
  TimeBasedTriggeringPolicy(bean) {
    bean.take('maxRandomDelay');
    return { type: 'time', ...bean.copy('interval', 'modulate') };
  },
  OnStartupTriggeringPolicy: (bean) => ({ type: 'startup', minSize: bean.get('minSize') }),
  CronTriggeringPolicy: (bean) =>
    bean.skip('a cron schedule is not supported; the file rolls when the date in its pattern changes') ?? {
      type: 'time',
    },

  DefaultRolloverStrategy: (bean) =>
    strategy(bean, {
      fileIndex: bean.get('fileIndex') ?? 'max',
      minIndex: bean.get('min'),
      maxIndex: bean.get('max'),
    }),
  DirectWriteRolloverStrategy: (bean) => strategy(bean, { fileIndex: 'nomax', maxFiles: maxArchives(bean) }),

  Delete: deleteRule,
  IfFileName: condition((bean) => bean.copy('glob', 'regex')),
  IfLastModified: condition((bean) => ({ age: age(bean) })),
  IfAccumulatedFileSize: condition((bean) => ({ accumulatedSize: bean.get('exceeds') })),
  IfAccumulatedFileCount: condition((bean) => ({ accumulatedCount: bean.get('exceeds') })),
  IfAll: (bean) => ({ all: conditionsOf(bean) }),
  IfAny: (bean) => ({ any: conditionsOf(bean) }),
  IfNot: (bean) => ({ not: conditionsOf(bean)[0] }),
};
