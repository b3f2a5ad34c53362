import createPurifier, { type DOMPurify } from 'dompurify';
import { DROPPED_WITH_CONTENT, type AllowLists } from './allow-lists.ts';
import { sanitizeError } from './errors.ts';
import { createParser } from './parse.ts';
import { copyAllowed, rejectClobberedForms, tagNameOf } from './prepare.ts';
import { serialize } from './serialize.ts';
import type { AttributeCheck } from './url-rule.ts';

function configurePurifier(lists: AllowLists, isSafe: AttributeCheck): DOMPurify {
  const purifier = createPurifier(window);
  // Such an instance would hand its input back untouched.
  if (!purifier.isSupported) {
    throw sanitizeError('noinert', DEV ? 'DOMPurify cannot run here. Use a current browser, or jsdom in tests.' : '');
  }

  purifier.setConfig({
    ALLOWED_TAGS: ['body', ...lists.elements],
    ALLOWED_ATTR: [...lists.attributes],
    FORBID_CONTENTS: DROPPED_WITH_CONTENT,
    ALLOW_ARIA_ATTR: false,
    ALLOW_DATA_ATTR: false,
    // This guards innerHTML's unescaped output by deleting the likes of title="a --> b". serialize() escapes it all.
    SAFE_FOR_XML: false,
    // Parsing happens in parse.ts, so the instance needs no policy.
    IN_PLACE: true,
    TRUSTED_TYPES_POLICY: null,
  });

  // Values stay as written, and the app's URL lists stand in for DOMPurify's.
  purifier.addHook('uponSanitizeAttribute', (_element, event) => {
    event.forceKeepAttr = lists.attributes.has(event.attrName);
  });

  purifier.addHook('afterSanitizeAttributes', (element) => {
    for (const attribute of Array.from(element.attributes)) {
      if (!isSafe(element, tagNameOf(element), attribute.name.toLowerCase(), attribute.value))
        element.removeAttributeNode(attribute);
    }
  });
  return purifier;
}

/** Makes `$sanitize`, which returns HTML with only the allowed elements, attributes and URLs left in it. */
export function createSanitizer(lists: AllowLists, isSafe: AttributeCheck): (html: unknown) => string {
  const purifier = configurePurifier(lists, isSafe);
  const parse = createParser(lists);

  return function $sanitize(html) {
    const body = parse('' + (html ?? ''));
    rejectClobberedForms(body);
    const copy = copyAllowed(body, lists);
    purifier.sanitize(copy);
    return serialize(copy, lists.voidElements);
  };
}
