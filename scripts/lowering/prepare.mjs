// Rewrites the syntax that Babel would lower slowly or wrongly into syntax that it lowers well.
import * as t from '@babel/types';

const call = (name, ...args) => t.callExpression(t.identifier(name), args);

/** AMD and CommonJS tools take any call of these names for their own. */
const LOADER_NAMES = ['define', 'require', 'requirejs'];

/** `#name` becomes `[_name]`, a symbol. Babel's WeakMaps would cost a look-up at each use. */
function hidePrivateMembers(path, keys) {
  const own = new Map();
  for (const { key } of path.node.body.body) {
    if (t.isPrivateName(key)) own.set(key.id.name, path.scope.generateUid(key.id.name));
  }
  if (!own.size) return;
  keys.push(...own.values());
  // Inner classes have had their turn, so every name that is left is this class's or an outer one's.
  t.traverseFast(path.node.body, (node) => {
    const slot = 'property' in node ? 'property' : 'key';
    if (!t.isPrivateName(node[slot]) || !own.has(node[slot].id.name)) return;
    Object.assign(node, { [slot]: t.identifier(own.get(node[slot].id.name)), computed: true });
    node.type = node.type.replace('ClassPrivate', 'Class');
  });
}

/** A class of the same script is lowered too, so a child can simply call it. */
function isOwnClass(path) {
  const binding = path.isIdentifier() && path.scope.getBinding(path.node.name);
  return Boolean(binding?.constant) && (binding.path.isClass() || t.isClass(binding.path.node.init));
}

/** `{ a, ...b, c }` becomes `es5Spread(es5Spread({ a }, b), { c })`. */
function spreadInTurn(path) {
  const { properties } = path.node;
  const first = properties.findIndex((property) => t.isSpreadElement(property));
  if (first < 0) return;
  const isProto = ({ key, computed }) => !computed && (key?.name ?? key?.value) === '__proto__';
  if (properties.slice(first).some(isProto)) throw path.buildCodeFrameError('Put __proto__ before the first spread.');
  // A copy would read an accessor, where Babel's slower helper keeps it.
  if (properties.some(({ kind }) => kind === 'get' || kind === 'set')) return;

  const sources = [];
  let literal;
  for (const property of properties.slice(first)) {
    if (t.isSpreadElement(property)) {
      sources.push(property.argument);
      literal = undefined;
    } else {
      if (!literal) sources.push((literal = t.objectExpression([])));
      literal.properties.push(property);
    }
  }
  const start = t.objectExpression(properties.slice(0, first));
  path.replaceWith(sources.reduce((target, source) => call('es5Spread', target, source), start));
}

/** Old parsers check a literal's flags and groups, but never look into a string. */
function hideNewPattern(path) {
  const { pattern, flags } = path.node;
  if (!/[^gim]/.test(flags) && !/\(\?[^:=!]/.test(pattern)) return;
  path.replaceWith(t.newExpression(t.identifier('RegExp'), [t.stringLiteral(pattern), t.stringLiteral(flags)]));
}

const rewrites = {
  Scopable({ scope }) {
    for (const name of LOADER_NAMES) if (scope.hasOwnBinding(name)) scope.rename(name);
  },
  Class: {
    exit(path, { keys }) {
      hidePrivateMembers(path, keys);
      const parent = path.get('superClass');
      if (parent.node && !isOwnClass(parent)) path.node.superClass = call('es5Parent', parent.node);
    },
  },
  ForOfStatement({ node }) {
    node.right = call('es5Items', node.right);
  },
  ObjectExpression: spreadInTurn,
  RegExpLiteral: hideNewPattern,
  BigIntLiteral: (path) => void path.replaceWith(call('BigInt', t.stringLiteral(String(path.node.value)))),
  BinaryExpression(path) {
    const { operator, left, right } = path.node;
    if (t.isPrivateName(left)) throw path.buildCodeFrameError('`#name in` cannot be lowered. Use instanceof.');
    if (operator === '**') path.replaceWith(call('es5Power', left, right));
  },
  AssignmentExpression(path) {
    if (path.node.operator === '**=') throw path.buildCodeFrameError('`**=` cannot be lowered. Write `a = a ** b`.');
  },
  Function(path) {
    if (path.node.async) {
      throw path.buildCodeFrameError("Lowered, an async function would use the page's Promise. Use then().");
    }
  },
  TryStatement(path) {
    if (path.node.finalizer && path.getFunctionParent()?.node.generator) {
      throw path.buildCodeFrameError('Lowered, a loop that ends early would not run the `finally` of a generator.');
    }
  },
};

export const prepare = () => ({
  name: 'prepare',
  visitor: {
    // A walk of its own, so that Babel's plug-ins meet only the result.
    Program(program) {
      const keys = [];
      program.traverse(rewrites, { keys });
      if (!keys.length) return;
      const declarators = keys.map((key) => t.variableDeclarator(t.identifier(key), call('es5PrivateKey')));
      const [declaration] = program.unshiftContainer('body', t.variableDeclaration('var', declarators));
      program.scope.registerDeclaration(declaration);
    },
  },
});
