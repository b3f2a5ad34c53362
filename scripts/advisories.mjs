// The advisories against AngularJS. The VEX file has a statement for each, and test/browser/security/advisories.test.ts
// fails for one that it has no attack for.
//
// `fixedIn` is the release of AngularJS that closed it, if any did. `companion` is where the fault was, if not in the core.

export const ADVISORIES = [
  {
    id: 'CVE-2026-11998',
    alias: 'GHSA-7x27-g8rg-x87w',
    fault: 'A trusted pattern with an alternative matches part of a resource URL',
    answer: 'A pattern must match the whole URL.',
  },
  {
    id: 'CVE-2025-4690',
    alias: 'GHSA-hfff-63hg-f47j',
    companion: 'sanitize',
    fault: '`linky` is slow on a long run of letters',
    answer: 'Links are found in linear time.',
  },
  {
    id: 'CVE-2025-2336',
    alias: 'GHSA-4p4w-6hg8-63wx',
    companion: 'sanitize',
    fault: 'An SVG `<image>` in `$sanitize` escapes the list for images',
    answer: 'Its address is checked against the list for images.',
  },
  {
    id: 'CVE-2025-0716',
    alias: 'GHSA-j58c-ww9w-pwp5',
    fault: 'A bound SVG `<image>` escapes the list for images',
    answer: 'Its address is checked against the list for images.',
  },
  {
    id: 'CVE-2024-21490',
    alias: 'GHSA-4w4v-5hc9-xrr2',
    fault: '`srcset` is slow on a long run of spaces',
    answer: 'The list is read in linear time.',
  },
  {
    id: 'CVE-2024-8373',
    alias: 'GHSA-mqm9-c95h-x2p6',
    fault: '`<source srcset>` is not checked',
    answer: 'Each candidate is checked against the list for images.',
  },
  {
    id: 'CVE-2024-8372',
    alias: 'GHSA-m9gf-397r-hwpg',
    fault: 'A `srcset` candidate after a bad descriptor is not checked',
    answer: 'The list is split as a browser splits it, and each candidate is checked.',
  },
  {
    id: 'CVE-2023-26118',
    alias: 'GHSA-qwqh-hm9m-p5hr',
    fault: '`input[type=url]` is slow on many slashes',
    answer: 'The address is judged in linear time.',
  },
  {
    id: 'CVE-2023-26117',
    alias: 'GHSA-2qqx-w9hr-q5gx',
    companion: 'resource',
    fault: '`$resource` is slow on many slashes',
    answer: 'Trailing slashes are removed in linear time.',
  },
  {
    id: 'CVE-2023-26116',
    alias: 'GHSA-2vrf-hf26-jrp5',
    fault: '`angular.copy` is slow on a long RegExp',
    answer: 'A RegExp is copied without searching its text.',
  },
  {
    id: 'CVE-2022-25869',
    alias: 'GHSA-prc3-vjfx-vhm9',
    fault: "Internet Explorer's page cache turns what was typed in a `<textarea>` into template text",
    answer:
      'The fault needs Internet Explorer, which Gradian does not support. Elsewhere, typed text is never compiled.',
    justification: 'requires_environment',
  },
  {
    id: 'CVE-2022-25844',
    alias: 'GHSA-m2h2-264f-f486',
    fault: '`currency` is slow on a long locale pattern',
    answer: 'The pattern is read in linear time.',
  },
  {
    id: 'CVE-2020-7676',
    alias: 'GHSA-mhp6-pxh8-r675',
    fixedIn: '1.8.0',
    fault: 'jqLite wraps `<option>` markup in text that the markup can break out of',
    answer: 'Markup is parsed as it is, with no text put around it.',
  },
  {
    id: 'GHSA-5cp4-xmrw-59wf',
    fixedIn: '1.8.0',
    fault: 'jqLite rewrites self-closing tags, which can make sanitized markup unsafe',
    answer: 'Markup is parsed as it is, unless the app calls `angular.UNSAFE_restoreLegacyJqLiteXHTMLReplacement()`.',
  },
  {
    id: 'CVE-2019-14863',
    alias: 'GHSA-r5fx-8r73-v86c',
    fixedIn: '1.5.0-beta.1',
    fault: 'A bound `xlink:href` is not checked as a link',
    answer: 'It is checked against the list for links.',
  },
  {
    id: 'CVE-2019-10768',
    alias: 'GHSA-89mq-4x47-5v83',
    fixedIn: '1.7.9',
    fault: '`angular.merge` writes to `Object.prototype` through `__proto__`',
    answer: 'It never writes to a shared prototype.',
  },
  {
    id: 'GHSA-28hp-fgcr-2r4h',
    fixedIn: '1.6.0',
    fault: '`$http.jsonp` runs a script from any address',
    answer: 'The address must be a trusted resource URL.',
  },
];
