import { markStock, noop } from '../util/functions.ts';
import { isString } from '../util/kinds.ts';
import { isConstant, isLiteral, onlyReads, splitInputs } from './analysis.ts';
import { isAssignable, literal, type Node } from './ast.ts';
import { compose } from './closures.ts';
import {
  intercept,
  isExpression,
  wholePlan,
  withPlan,
  type Derive,
  type Expression,
  type Interceptor,
  type Parse,
  type WatchPlan,
} from './expression.ts';
import { optionalChains, parseStatements, type Grammar } from './parser.ts';
import type { BackEnd, Evaluate, FilterLookup } from './runtime.ts';

const ONE_TIME = '::';
const RUNS_BEFORE_GENERATING = 30;

/** `$parse`. */
export function createParse(grammar: Grammar, backEnd: BackEnd, filters: FilterLookup): Parse {
  const cache = new Map<string, Expression>();
  const compile = (node: Node): Evaluate => backEnd(node, filters);
  /** Generated code is slow to make, and most expressions that are not watched run a few times or never. */
  function tiered(node: Node): Evaluate {
    let evaluate = compose(node, filters);
    let runs = 0;
    if (backEnd === compose) return evaluate;
    return (scope, locals, supplied) => {
      if (runs <= RUNS_BEFORE_GENERATING && runs++ === RUNS_BEFORE_GENERATING) evaluate = compile(node);
      return evaluate(scope, locals, supplied);
    };
  }

  const statementsOf = (text: string): Node[] =>
    parseStatements(text.startsWith(ONE_TIME) ? text.slice(ONE_TIME.length) : text, grammar);

  function planFor(root: Node, whole: Expression): WatchPlan {
    const { inputs, rest } = splitInputs(root, filters);
    if (!inputs.length) return wholePlan(whole);
    const nodes = inputs.map(({ node }) => node);
    const trees = nodes.every(onlyReads) ? nodes : undefined;
    if (rest.type === 'Supplied') return { ...wholePlan(compile(root)), trees };
    const evaluateRest = tiered(rest);
    const combine: Derive = (values, scope) => evaluateRest(scope, undefined, values);
    return {
      inputs: inputs.map(({ node, inspected }) => ({ read: compile(node), inspected })),
      trees,
      combine,
      derive: combine,
    };
  }

  function build(text: string): Expression {
    const expressions = statementsOf(text);
    const root: Node =
      expressions.length > 1 ? { type: 'SequenceExpression', expressions } : (expressions[0] ?? literal(undefined));
    const expression: Expression = tiered(root);
    expression.literal = isLiteral(root);
    expression.constant = isConstant(root, filters);
    expression.oneTime = text.startsWith(ONE_TIME);
    expression.exp = text;
    if (isAssignable(root) && !optionalChains.has(root)) {
      let assign: Evaluate | undefined;
      expression.assign = (scope, value, locals) => {
        assign ??= tiered({ type: 'AssignmentExpression', left: root, right: { type: 'Supplied' } });
        return assign(scope, locals, value);
      };
    }
    return withPlan(expression, () => planFor(root, expression));
  }

  function fromText(source: string): Expression {
    let expression = cache.get(source);
    if (!expression) {
      const text = source.trim();
      expression = cache.get(text) ?? build(text);
      cache.set(text, expression).set(source, expression);
    }
    return expression;
  }

  function $parse(source?: unknown, interceptor?: Interceptor): Expression {
    const expression = isString(source) ? fromText(source) : isExpression(source) ? source : noop;
    return isExpression(interceptor) ? intercept(expression, interceptor) : expression;
  }

  $parse.$$getAst = (source: string): object => ({
    type: 'Program',
    body: statementsOf(source.trim()).map((expression) => ({ type: 'ExpressionStatement', expression })),
  });
  return markStock($parse);
}
