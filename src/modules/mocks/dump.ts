import { angular } from './host.ts';
import { childrenOf, type TreeScope } from './scope-tree.ts';

function isScope(value: object): value is TreeScope {
  return ['$eval', '$apply'].every((method) => typeof Reflect.get(value, method) === 'function');
}

function scopeLines(scope: TreeScope): string[] {
  const fields = Object.entries(scope)
    .filter(([name]) => !name.startsWith('$') && name !== 'this')
    .map(([name, value]) => `${name}: ${angular.toJson(value)}`);
  const body = [...fields, ...childrenOf(scope).flatMap(scopeLines)];
  return [`Scope(${scope.$id}): {`, ...body.map((line) => `  ${line}`), '}'];
}

function markupOf(nodes: JQLite): string {
  const holder = window.document.createElement('div');
  for (let index = 0; index < nodes.length; index++) holder.append(nodes[index].cloneNode(true));
  return holder.innerHTML;
}

/** Readable text for a value, an element or a tree of scopes. */
export function dump(value: unknown): string {
  if (typeof value !== 'object' || value === null) return String(value);
  if (angular.isElement(value)) return markupOf(angular.element(value as Element));
  if (Array.isArray(value)) return `[ ${value.map(dump).join(', ')} ]`;
  if (value instanceof Error) return value.stack ?? String(value);
  return isScope(value) ? scopeLines(value).join('\n') : angular.toJson(value, true);
}
