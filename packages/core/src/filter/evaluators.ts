import { needCallerData } from '../context/caller-demand.ts';
import { type Context, CONTEXT } from '../context/context.ts';
import type { LogEvent } from '../contract/log-event.ts';
import { MATCHER } from '../expression/basic-types.ts';
import { compileExpression, type Expression } from '../expression/compile.ts';
import { standardNames } from '../expression/standard-names.ts';
import { member } from '../expression/type.ts';
import { environment } from '../host/builtin.ts';
import type { Declarations, Extensible, OptionsOf, SettingsOf } from '../option/declaration.ts';
import { option } from '../option/option.ts';
import { markChecked } from '../option/read-options.ts';
import type { Site } from '../option/site.ts';
import { describeFailure } from '../text/describe-failure.ts';
import { Severity } from '../trace/severity.ts';
import { EvaluatorBase, evaluatorKind, evaluatorOption } from './evaluator.ts';
import { MatchFilter, replyOptions } from './match-filter.ts';
import type { Matcher } from './matching.ts';
import { matchersOption } from './regex-option.ts';
import { completeView } from './view.ts';

const expression = option.string('An expression over the event, such as: level >= WARN.');
const expressionOptions = { expression: expression.required(), matchers: matchersOption };

function compile(
  { expression, matchers = {} }: SettingsOf<typeof expressionOptions>,
  context: Context,
): Expression<LogEvent> {
  const view = completeView(context.domain.view);
  const own = Object.entries(matchers).map(([name, regex]) => [name, member(MATCHER, () => regex)] as const);
  return compileExpression<LogEvent>(expression, {
    ...standardNames((name) => context.properties.get(name) ?? environment(name)),
    ...(view.event.members() as ReturnType<typeof view.names>),
    event: member(view.event, (event) => event),
    ...view.names(),
    ...Object.fromEntries(own),
  });
}

/** Says yes when an expression of the closed language holds. */
export class ExpressionEvaluator extends EvaluatorBase {
  static override readonly options: Declarations = expressionOptions;
  declare protected readonly settings: SettingsOf<Extensible, typeof expressionOptions>;
  #releaseCaller: (() => void) | undefined;

  /** Refuses an expression with a mistake in its syntax, its names or its types. */
  static validate(settings: SettingsOf<typeof expressionOptions>, site: Site): boolean {
    try {
      const context = CONTEXT.at(site);
      if (context) compile(settings, context);
      return true;
    } catch (error) {
      site.at('expression').error(`the expression is not valid: ${describeFailure(error)}`);
      return false;
    }
  }

  constructor(options: OptionsOf<typeof expressionOptions>) {
    super(options);
  }

  protected matcher(): Matcher<LogEvent> {
    const { test, needs } = compile(this.settings, this.context);
    const { isQuery } = this.view;
    if (needs.has('caller')) this.#releaseCaller = needCallerData(this.context);
    return needs.size === 0 ? test : (event) => (isQuery(event) ? undefined : test(event));
  }

  protected override stopBase(): void {
    this.#releaseCaller?.();
  }
}

/** Says yes to an event at ERROR or above. */
export class OnErrorEvaluator extends EvaluatorBase {
  static override readonly options: Declarations = {};

  protected matcher(): Matcher<LogEvent> {
    return (event) => event.severity >= Severity.error;
  }
}

const filterOptions = {
  expression,
  matchers: matchersOption,
  evaluator: evaluatorOption('The evaluator to ask, in place of an expression.'),
  ...replyOptions,
};

/** Matches the events to which an expression or an evaluator says yes. */
export class EvaluatorFilter extends MatchFilter {
  static override readonly options: Declarations = filterOptions;
  declare protected readonly settings: SettingsOf<Extensible, typeof filterOptions>;

  /** Checks that exactly one of `expression` and `evaluator` is given. */
  static validate(settings: SettingsOf<typeof filterOptions>, site: Site): boolean {
    const { expression, matchers, evaluator } = settings;
    if (evaluator && (expression !== undefined || matchers))
      site.error('an evaluator filter takes an "evaluator", or an "expression" and "matchers", not both');
    else if (expression !== undefined) return ExpressionEvaluator.validate({ expression, matchers }, site);
    else if (evaluator) return true;
    else if (site.at('evaluator').value == null && site.at('expression').value == null)
      site.error('an evaluator filter needs an "expression" or an "evaluator"');
    return false;
  }

  constructor(options: OptionsOf<typeof filterOptions>) {
    super(options);
  }

  protected matcher(): Matcher<LogEvent> {
    const { expression = '', matchers, evaluator } = this.settings;
    const part = evaluator ?? new ExpressionEvaluator(markChecked({ expression, matchers }));
    const used = this.use(evaluatorKind, part);
    return used instanceof EvaluatorBase ? (event) => used.judge(event) : (event) => !!used.evaluate(event);
  }
}
