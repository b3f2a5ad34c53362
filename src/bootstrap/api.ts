import { allowInMarkup } from '../dom/html.ts';
import { wrap } from '../dom/library.ts';
import { csp } from '../dom/page.ts';
import { interpolationErrors } from '../expression/interpolate.ts';
import { callbacks } from '../http/jsonp.ts';
import { createInjector } from '../injector/injector.ts';
import { module } from '../injector/module.ts';
import { forEach } from '../util/collections.ts';
import { copy } from '../util/copy.ts';
import { equals } from '../util/equals.ts';
import { errorFactory, errorHandlingConfig } from '../util/errors.ts';
import { extend, merge } from '../util/extend.ts';
import { bind, identity, noop } from '../util/functions.ts';
import { fromJson, stringify, toJson } from '../util/json.ts';
import { lowercase, uppercase } from '../util/text.ts';
import type { Dictionary } from '../util/types.ts';
import { encodeUriQuery, encodeUriSegment } from '../util/url-encoding.ts';
import { bootstrap, getTestability, reloadWithDebugInfo } from './bootstrap.ts';

import * as kinds from '../util/kinds.ts';

/** Fills in the `angular` object. */
export function publishApi(angular: Dictionary) {
  const [major, minor, dot] = VERSION.split('.').map(Number);
  return Object.assign(angular, {
    version: { full: VERSION, major, minor, dot, codeName: 'gradian' },
    bind,
    bootstrap: bootstrap.bind(null, angular),
    callbacks,
    copy,
    element: wrap,
    equals,
    errorHandlingConfig,
    extend,
    forEach,
    fromJson,
    getTestability,
    identity,
    injector: createInjector,
    isArray: kinds.isArray,
    isDate: kinds.isDate,
    isDefined: kinds.isDefined,
    isElement: kinds.isElement,
    isFunction: kinds.isFunction,
    isNumber: kinds.isNumber,
    isObject: kinds.isObject,
    isString: kinds.isString,
    isUndefined: kinds.isUndefined,
    merge,
    module,
    noop,
    reloadWithDebugInfo,
    toJson,
    UNSAFE_restoreLegacyJqLiteXHTMLReplacement: () => allowInMarkup('expandsSelfClosing'),
    UNSAFE_trustJqLiteStrings: () => allowInMarkup('trustsStrings'),
    $interpolateMinErr: interpolationErrors,
    $$csp: csp,
    $$encodeUriQuery: encodeUriQuery,
    $$encodeUriSegment: encodeUriSegment,
    $$lowercase: lowercase,
    $$minErr: errorFactory,
    $$stringify: stringify,
    $$uppercase: uppercase,
  });
}
