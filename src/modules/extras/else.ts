// `ng-else-if` and `ng-else`. A chain is found while compiling, so an `ng-if` with no else costs nothing to link.
import type {
  IAttributes,
  ICompiledExpression,
  IDirective,
  IDirectiveLinkFn,
  IDirectivePrePost,
  IParseService,
  IScope,
} from 'angular';
import type { Definition } from './core.ts';
import { extrasError } from './errors.ts';
import { toKebabCase } from './names.ts';

export type BranchName = 'ngElseIf' | 'ngElse';

/** Asked while a branch links. Gives a function that tells whether one of the branches before it shows. */
type Predecessors = (scope: IScope) => () => boolean;

interface Branch {
  earlier: Predecessors;
  /** For each scope that the branch was linked in, whether it or an earlier one shows. */
  outcomes: WeakMap<IScope, () => boolean>;
}

/** Above `ng-repeat`, so that a repeated branch is still one link of its chain. */
const BRANCH_PRIORITY = 1100;
const IF_PRIORITY = 600;

/** The elements that directly follow an `ng-if` or an `ng-else-if`. */
const followers = new WeakMap<Node, { earlier: Predecessors; parent: Node | null }>();
const branches = new WeakMap<IAttributes, Branch>();

const isBlank = (node: Node): boolean =>
  node.nodeType === node.COMMENT_NODE || (node.nodeType === node.TEXT_NODE && !node.nodeValue!.trim());

function markFollower(nodes: ArrayLike<Node>, earlier: Predecessors): void {
  let next = nodes[nodes.length - 1].nextSibling;
  while (next && isBlank(next)) next = next.nextSibling;
  if (next) followers.set(next, { earlier, parent: next.parentNode });
}

/** Looks at the template just before the directive of that priority swaps its element for a comment. */
const lookout = (priority: number, compile: IDirective['compile']): IDirective => ({
  restrict: 'A',
  priority: priority + 1,
  multiElement: true,
  compile,
});

/** Runs beside the core's `ng-if`. */
export function chainStartDirective(): IDirective {
  return lookout(IF_PRIORITY, (element, attrs) =>
    markFollower(element, (scope) => {
      let isShown = false;
      scope.$watch(attrs.ngIf, (value) => (isShown = Boolean(value)));
      return () => isShown;
    }),
  );
}

/** Joins a branch to the one before it. */
export function chainLinkDirective(name: BranchName): IDirective {
  return lookout(BRANCH_PRIORITY, (element, attrs) => {
    const follower = followers.get(element[0]);
    // An element that another directive has taken out of its place follows nothing.
    if (follower?.parent !== element[0].parentNode) {
      throw extrasError(
        'strayelse',
        DEV
          ? '{0} must directly follow an element with ng-if or ng-else-if, and with no ng-repeat before that.'
          : '{0}',
        toKebabCase(name),
      );
    }
    const condition: string = attrs[name];
    // Template engines write a bare attribute as ng-else="ng-else".
    if ((name === 'ngElseIf') !== Boolean(condition.trim() && condition !== attrs.$attr[name as keyof object])) {
      throw extrasError(
        'badelse',
        DEV ? '{0}="{1}" is not valid. ng-else-if needs a condition, and ng-else takes none.' : '{0}="{1}"',
        toKebabCase(name),
        condition,
      );
    }
    const branch: Branch = { earlier: follower.earlier, outcomes: new WeakMap() };
    branches.set(attrs, branch);
    if (name === 'ngElseIf') markFollower(element, (scope) => branch.outcomes.get(scope)!);
  });
}

/** Reads a condition on demand. As in a watcher, a `::` one keeps the first defined value that a digest ends with. */
function readerOf(expression: ICompiledExpression, scope: IScope): () => unknown {
  if (!('oneTime' in expression && expression.oneTime)) return () => expression(scope);
  let value: unknown;
  let isSettled = false;
  return () => {
    if (isSettled) return value;
    value = expression(scope);
    if (value !== undefined) scope.$$postDigest(() => (isSettled = value !== undefined));
    return value;
  };
}

/** Shows a branch, by lending the core's `ng-if` a condition. */
export function branchDirective(name: BranchName, $parse: IParseService, [ngIf]: IDirective[]): Definition {
  return {
    restrict: 'A',
    priority: BRANCH_PRIORITY,
    terminal: true,
    multiElement: true,
    transclude: 'element',
    $$tlb: true,
    compile(_anchor, template): IDirectiveLinkFn | undefined {
      const branch = branches.get(template);
      if (!branch) return undefined;
      const expression = $parse(name === 'ngElse' ? 'true' : template[name]);

      return (scope, anchor, attrs, _required, transclude) => {
        const isEarlierShown = branch.earlier(scope);
        const read = readerOf(expression, scope);
        let isShown = false;
        const condition = (): boolean => (isShown = !isEarlierShown() && Boolean(read()));
        // This is the text of the comment that closes the block.
        condition.toString = (): string => name;
        branch.outcomes.set(scope, () => isShown || isEarlierShown());
        const lent: IAttributes = Object.assign(Object.create(attrs), { ngIf: condition });
        const links = ngIf.link ?? ngIf.compile?.(anchor, lent, transclude!);
        const { pre, post } = (typeof links === 'function' ? { post: links } : (links ?? {})) as IDirectivePrePost;
        for (const link of [pre, post]) link?.call(ngIf, scope, anchor, lent, undefined, transclude);
      };
    },
  };
}
