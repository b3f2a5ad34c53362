import { markStock, noop } from '../util/functions.ts';
import { isString } from '../util/kinds.ts';
import { filtersIn, isConstant, isLiteral, onlyReads, splitInputs } from './analysis.ts';
import { isAssignable, literal, type Node } from './ast.ts';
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

/** `$parse`. */
export function createParse(grammar: Grammar, backEnd: BackEnd, filters: FilterLookup): Parse {
  const cache = new Map<string, Expression>();
  const compile = (node: Node): Evaluate => backEnd(node, filters);
  /** Code is slow to make, and many expressions never run whole: a handler waits, and a watcher reads only the inputs. */
  function lazily(node: Node): Evaluate {
    let evaluate: Evaluate | undefined;
    return (scope, locals, supplied) => (evaluate ??= compile(node))(scope, locals, supplied);
  }

  const statementsOf = (text: string): Node[] =>
    parseStatements(text.startsWith(ONE_TIME) ? text.slice(ONE_TIME.length) : text, grammar);

  function planFor(root: Node, whole: Expression): WatchPlan {
    const { inputs, rest } = splitInputs(root, filters);
    if (!inputs.length) return wholePlan(whole);
    const nodes = inputs.map(({ node }) => node);
    const trees = nodes.every(onlyReads) ? nodes : undefined;
    if (rest.type === 'Supplied') return { ...wholePlan(compile(root)), trees };
    const evaluateRest = compile(rest);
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
    // An unknown filter is an error at once.
    if (text.includes('|')) for (const name of filtersIn(root)) filters(name);
    const expression: Expression = lazily(root);
    expression.literal = isLiteral(root);
    expression.constant = isConstant(root, filters);
    expression.oneTime = text.startsWith(ONE_TIME);
    expression.exp = text;
    if (isAssignable(root) && !optionalChains.has(root)) {
      let assign: Evaluate | undefined;
      expression.assign = (scope, value, locals) => {
        assign ??= compile({ type: 'AssignmentExpression', left: root, right: { type: 'Supplied' } });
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
