import type { AllowLists } from './allow-lists.ts';
import { sanitizeError } from './errors.ts';

type Container = HTMLElement & { setHTML?(html: string, options: { sanitizer: object }): void };

// TrustedHTML is typed as a string here, because the DOM's types know no other argument for its sinks.
interface Policy {
  createHTML(html: string): string;
}
interface TrustedTypes {
  emptyHTML: string;
  createPolicy(name: string, rules: Policy): Policy;
}

const { trustedTypes } = window as { trustedTypes?: TrustedTypes };

/** What `setHTML` removes whatever it is told. */
const UNSAFE_ELEMENTS = ['base', 'embed', 'frame', 'iframe', 'object', 'use'];

/** One for the page, since a name can be taken only once. Null when the page refused it. */
let policy: Policy | null | undefined;

function claimPolicy(): Policy | null {
  try {
    // Passing the text through is safe: the result only ever reaches an inert document.
    return trustedTypes?.createPolicy('dompurify', { createHTML: (html) => html }) ?? null;
  } catch {
    return null;
  }
}

function fillWithPolicy(container: Container, html: string): boolean {
  if (policy === undefined) policy = claimPolicy();
  try {
    container.innerHTML = policy?.createHTML(html) ?? html;
    return true;
  } catch {
    return false;
  }
}

function fillWithoutPolicy(container: Container, html: string): boolean {
  container.setHTML?.(html, { sanitizer: {} });
  return container.setHTML !== undefined;
}

/**
 * A page under Trusted Types grants the name `dompurify` once, and the app's own DOMPurify may need it. So a strict
 * page parses with `setHTML`, which needs no policy, unless that would remove something that the app has allowed.
 */
function shouldSparePolicy({ elements, attributes }: AllowLists): boolean {
  const { $$csp } = angular as typeof angular & { $$csp(): { noUnsafeEval: boolean } };
  return (
    $$csp().noUnsafeEval &&
    !UNSAFE_ELEMENTS.some((name) => elements.has(name)) &&
    ![...attributes].some((name) => name.startsWith('on'))
  );
}

/** Makes a function that parses HTML as the content of a `<body>` where nothing runs and nothing loads. */
export function createParser(lists: AllowLists): (html: string) => HTMLElement {
  const inert = new window.DOMParser().parseFromString(trustedTypes?.emptyHTML ?? '', 'text/html');
  const ways = shouldSparePolicy(lists) ? [fillWithoutPolicy, fillWithPolicy] : [fillWithPolicy, fillWithoutPolicy];

  return (html) => {
    // Left detached, so that named elements cannot shadow the document's members.
    const body = inert.createElement('body');
    if (ways.some((fill) => fill(body, html))) return body;
    throw sanitizeError(
      'noinert',
      DEV
        ? "The page refused the Trusted Types policy 'dompurify', so HTML cannot be parsed. List it in the " +
            "trusted-types directive, with 'allow-duplicates' if the app has a DOMPurify of its own."
        : '',
    );
  };
}
