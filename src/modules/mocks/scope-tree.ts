export interface TreeScope {
  $id: number;
  $$childHead: TreeScope | null;
  $$nextSibling: TreeScope | null;
  $$watchers: { length: number } | null;
}

export function childrenOf(scope: TreeScope): TreeScope[] {
  const children = [];
  for (let child = scope.$$childHead; child; child = child.$$nextSibling) children.push(child);
  return children;
}

/** The scope and all below it. No recursion, so depth is no limit. */
function subtreeOf(top: TreeScope): TreeScope[] {
  const scopes = [top];
  for (const scope of scopes) {
    for (const child of childrenOf(scope)) scopes.push(child);
  }
  return scopes;
}

const counters = {
  $countChildScopes(this: TreeScope): number {
    return subtreeOf(this).length - 1;
  },
  $countWatchers(this: TreeScope): number {
    return subtreeOf(this).reduce((sum, scope) => sum + (scope.$$watchers?.length ?? 0), 0);
  },
};

function addCounters(root: object): object {
  // Isolate scopes inherit from the root's prototype, not from the root. A plain stand-in has none of its own.
  const prototype: object | null = Object.getPrototypeOf(root);
  Object.assign(prototype && '$new' in prototype ? prototype : root, counters);
  return root;
}

export const rootScopeDecorator = ['$delegate', addCounters];
