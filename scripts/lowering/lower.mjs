// Turns a modern script into one in ES5 syntax. It adds no polyfill: only old tools need this, and no browser.
import { transformAsync } from '@babel/core';
import forOf from '@babel/plugin-transform-for-of';
import presetEnv from '@babel/preset-env';
import { linkRuntime } from './link-runtime.mjs';
import { prepare } from './prepare.mjs';

/** Transforms that serve old engines, where the syntax is ES5 already. */
const NOT_NEEDED = [
  'transform-typeof-symbol',
  'transform-function-name',
  'transform-member-expression-literals',
  'transform-property-literals',
  'transform-reserved-words',
];

const ASSUMPTIONS = {
  // prepare.mjs makes these true.
  superIsCallableConstructor: true,
  constantSuper: true,
  // As tsconfig.json has it.
  setPublicClassFields: true,
  // These drop checks that could only throw, and the special case of `document.all?.length`.
  noClassCalls: true,
  noDocumentAll: true,
};

/** Gives `{ code, map }`. The script must keep its names inside a function. */
export async function lower(script) {
  const { code, map } = await transformAsync(script, {
    configFile: false,
    babelrc: false,
    browserslistConfigFile: false,
    sourceType: 'script',
    sourceMaps: true,
    compact: false,
    assumptions: ASSUMPTIONS,
    // By then, each loop is over an `es5Items`.
    plugins: [prepare, linkRuntime, [forOf, { assumeArray: true }]],
    presets: [[presetEnv, { modules: false, exclude: [...NOT_NEEDED, 'transform-for-of'] }]],
  });
  return { code, map };
}
