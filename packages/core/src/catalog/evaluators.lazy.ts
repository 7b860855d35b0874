import { EvaluatorFilter, ExpressionEvaluator, OnErrorEvaluator } from '../filter/evaluators.ts';

/** The evaluators and their filter. */
export const evaluators = () => ({ EvaluatorFilter, ExpressionEvaluator, OnErrorEvaluator });
