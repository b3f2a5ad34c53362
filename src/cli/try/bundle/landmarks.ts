// One walk over a script, which notes the few things that give AngularJS away under any minifier or bundler.
import { type CallExpression, type File, type Node, type TraversalAncestors, traverse } from '@babel/types';
import { COMPANIONS } from '../packages.ts';
import { type Place, type Span, keyOf, spanOf, stringIn } from './syntax.ts';

export interface ModuleCall extends Place<CallExpression> {
  name: string;
  isDefinition: boolean;
}

export interface Landmarks {
  /** `window.angular = {}` */
  globals: Place[];
  /** `{ full: '1.4.8', codeName: … }` */
  versions: (Span & { version: string })[];
  /** `angular.module('name', …)` */
  modules: ModuleCall[];
  /** The companions' signs. */
  signs: (Span & { name: string })[];
  /** Strings that hold a whole script, as webpack's `eval` modes and script-loader make. */
  scripts: (Span & { code: string })[];
}

const SIGNS = new Set(COMPANIONS.flatMap((companion) => companion.signs));
const REGISTERS = new Set(['provider', 'factory', 'service', 'directive', 'filter', 'decorator']);
const MODULE_NAMES = new Set(COMPANIONS.map(({ modules }) => modules[0]));
/** In a script that is inside a string, quotes and line breaks are escaped. */
const MODULE_CALL = /module[\s\\"'`\]]{0,9}\([\s\\"'`nr]{0,40}["'`](ng\w{1,20})/g;
/** No package is shorter, even minified. */
const SHORTEST_SCRIPT = 300;

export const mayHoldCore = (code: string): boolean => code.includes('codeName') && code.includes('ng-cloak');

/** Spares most scripts the parser. */
export const mayHoldAngular = (code: string): boolean =>
  mayHoldCore(code) || [...code.matchAll(MODULE_CALL)].some(([, name]) => MODULE_NAMES.has(name));

export function findLandmarks(tree: File): Landmarks {
  const found: Landmarks = { globals: [], versions: [], modules: [], signs: [], scripts: [] };

  traverse(tree, (node: Node, ancestors: TraversalAncestors) => {
    const parents = (): Node[] => ancestors.map((ancestor) => ancestor.node);
    if (node.type === 'AssignmentExpression') {
      const isEmpty = node.right.type === 'ObjectExpression' && !node.right.properties.length;
      if (isEmpty && keyOf(node.left) === 'angular') found.globals.push({ node, parents: parents() });
    } else if (node.type === 'ObjectExpression') {
      const version = versionIn(node.properties);
      if (version) found.versions.push({ ...spanOf(node), version });
    } else if (node.type === 'CallExpression') {
      const method = keyOf(node.callee) ?? '';
      const name = stringIn(node.arguments[0]);
      const sign = REGISTERS.has(method) ? name : method;
      if (sign && SIGNS.has(sign)) found.signs.push({ ...spanOf(node), name: sign });
      if (method === 'module' && name) {
        found.modules.push({ node, parents: parents(), name, isDefinition: node.arguments.length > 1 });
      }
    } else {
      const code = stringIn(node) ?? '';
      if (code.length > SHORTEST_SCRIPT && mayHoldAngular(code)) found.scripts.push({ ...spanOf(node), code });
    }
  });
  return found;
}

function versionIn(properties: Node[]): string | undefined {
  const valueOf = (key: string): string | undefined => {
    const property = properties.find((each) => keyOf(each) === key);
    return property?.type === 'ObjectProperty' ? stringIn(property.value) : undefined;
  };
  const codeName = valueOf('codeName');
  return codeName && codeName !== 'gradian' ? /^1\.\d{1,2}\.\d{1,3}/.exec(valueOf('full') ?? '')?.[0] : undefined;
}
