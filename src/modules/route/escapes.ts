// Under `$locationProvider.keepEscapedSlashes(true)`, a path keeps `%2F` and `%25`, and has every other escape decoded.
// Routes match that text, and their parameters hold what it stands for.
import type { ILocationService } from 'angular';
import type { LocationMarks } from '../../hooks.ts';

export const keepsEscapes = ($location: ILocationService & LocationMarks): boolean => Boolean($location.$$keepsEscapes);

export const unescapeParam = (text: string): string => text.replace(/%2[5f]/gi, decodeURIComponent);

/** The slashes of a `:name*` parameter are its own segments'. */
export const escapeParam = (value: string, spansSegments: boolean): string =>
  value.replace(spansSegments ? /%/g : /[%/]/g, encodeURIComponent);
