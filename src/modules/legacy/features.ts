import { cookieStore } from './companions/cookie-store.ts';
import { globalControllers } from './controllers/global-controllers.ts';
import { namedBindings } from './controllers/named-bindings.ts';
import { preAssignBindings } from './controllers/pre-assign-bindings.ts';
import { caseHelpers } from './helpers/case-helpers.ts';
import { emptyHashPrefix } from './navigation/empty-hash-prefix.ts';
import type { Span } from './releases.ts';
import { httpCallbacks } from './requests/http-callbacks.ts';
import type { Feature } from './setup.ts';
import { bindHtmlUnsafe } from './templates/bind-html-unsafe.ts';

/** A feature, and the releases that had it. One without releases is on by name only. */
type Row = readonly [Feature, Span?];

/** What AngularJS removed outright. An app that needs one of these fails loudly, and `version()` covers these alone. */
export const REMOVED = {
  httpCallbacks: [httpCallbacks, ['1.0', '1.5']],
  preAssignBindings: [preAssignBindings, ['1.0', '1.5']],
  globalControllers: [globalControllers, ['1.0', '1.2']],
  bindHtmlUnsafe: [bindHtmlUnsafe, ['1.0', '1.1']],
  caseHelpers: [caseHelpers, ['1.0', '1.6']],
  cookieStore: [cookieStore, ['1.0', '1.6']],
  emptyHashPrefix: [emptyHashPrefix, ['1.0', '1.5']],
  namedBindings: [namedBindings],
} satisfies Record<string, Row>;

const ALL = {
  ...REMOVED,
} satisfies Record<string, Row>;

export type FeatureName = keyof typeof ALL;

export const FEATURES: Record<FeatureName, Row> = ALL;
