import { isFunction, isObject, tagOf } from '../util/kinds.ts';

interface Policy {
  createHTML(text: string): unknown;
  createScript(text: string): unknown;
  createScriptURL(text: string): unknown;
}

let policy: Policy | undefined;

/** The policy lets everything through, so it never leaves this file: callers decide what deserves it. */
function openPolicy(): Policy {
  const rules: Policy = { createHTML: String, createScript: String, createScriptURL: String };
  const { trustedTypes } = window as { trustedTypes?: { createPolicy(name: string, rules: Policy): Policy } };
  try {
    return (policy ??= trustedTypes?.createPolicy('gradian', rules) ?? rules);
  } catch {
    // The page allows other policies only. Its default policy, if it has one, then sees plain text.
    return (policy = rules);
  }
}

/** Vouches for a template, or for a value that `$sce` has approved. The result stands in for a string at a sink. */
export const vouchFor = (kind: keyof Policy, text: unknown): string => openPolicy()[kind](String(text)) as string;

export const isNativeTrustedHtml = (value: unknown): boolean =>
  isObject(value) &&
  tagOf(value) === 'TrustedHTML' &&
  (window as { trustedTypes?: { isHTML(value: unknown): boolean } }).trustedTypes?.isHTML(value) === true;

/** A `TrustedHTML`, or the result of `$sce.trustAsHtml`. */
export const isTrustedMarkup = (value: unknown): boolean =>
  isObject(value) &&
  ((isFunction(value.$$unwrapTrustedValue) && value.$$context === 'html') || isNativeTrustedHtml(value));
