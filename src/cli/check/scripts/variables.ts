// Which declaration a name refers to, and what is assigned to it.
import { getBindingIdentifiers } from '@babel/types';
import type * as t from '@babel/types';
import { append } from '../collections.ts';
import { ancestorOf, isClass, isFunction, parameterOf, parentOf, type Node } from './syntax.ts';

/** Each name's values. For a parameter, an import or a destructured name, the value is the declaring identifier. */
export type Variables = Map<string, Node[]>;

const scopes = new WeakMap<Node, Variables>();

const holdsVars = (node: Node): boolean => isFunction(node) || node.type === 'Program';
const holdsLets = (node: Node): boolean =>
  holdsVars(node) || /^(?:BlockStatement|For(?:In|Of)?Statement|SwitchStatement|TSModuleBlock)$/.test(node.type);

export function variablesOf(scope: Node): Variables {
  if (!scopes.has(scope)) scopes.set(scope, new Map());
  return scopes.get(scope)!;
}

function declarePattern(scope: Node, pattern: Node): void {
  for (const [name, identifier] of Object.entries(getBindingIdentifiers(pattern))) {
    append(variablesOf(scope), name, identifier);
  }
}

/** Records what `node` declares, if anything. */
export function declare(node: Node): void {
  if (node.type === 'VariableDeclarator') declareVariable(node);
  else if (node.type === 'CatchClause' && node.param) declarePattern(node, node.param);
  else if (node.type === 'ImportDeclaration') declarePattern(parentOf(node)!, node);
  else if (isFunction(node) || isClass(node)) {
    const scope = node.type.endsWith('Declaration') ? ancestorOf(node, holdsVars)! : node;
    if ('id' in node && node.id) append(variablesOf(scope), node.id.name, node);
    if (isFunction(node)) for (const each of node.params) declarePattern(node, parameterOf(each) ?? each);
  }
}

function declareVariable(node: t.VariableDeclarator): void {
  const declaration = parentOf(node) as t.VariableDeclaration;
  if (declaration.declare) return;
  const scope = ancestorOf(node, declaration.kind === 'var' ? holdsVars : holdsLets)!;
  const variables = variablesOf(scope);
  if (node.id.type !== 'Identifier' || /^For(?:In|Of)/.test(parentOf(declaration)!.type))
    declarePattern(scope, node.id);
  else if (node.init) append(variables, node.id.name, node.init);
  else if (!variables.has(node.id.name)) variables.set(node.id.name, []);
}

/** The values of the variable that is called `name` at `node`. Undefined for a global of another script. */
export function lookUp(name: string, node: Node): Node[] | undefined {
  for (let scope: Node | undefined = node; scope; scope = parentOf(scope)) {
    const values = scopes.get(scope)?.get(name);
    if (values) return values;
  }
  return undefined;
}
