/** The rules that the built-in directives need. The build also writes them to `angular-csp.css`. */
export const STYLES = `[ng\\:cloak], [ng-cloak], [data-ng-cloak], [x-ng-cloak], .ng-cloak, .x-ng-cloak,
.ng-hide:not(.ng-hide-animate) { display: none !important; }
ng\\:form { display: block; }
.ng-animate-shim { visibility: hidden; }
.ng-anchor { position: absolute; }
`;

/** The document's rules do not reach into a shadow root. A constructed sheet is allowed under any policy. */
export function addStylesTo(root: ShadowRoot): void {
  if (!root.adoptedStyleSheets) return;
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(STYLES);
  root.adoptedStyleSheets = [sheet, ...root.adoptedStyleSheets];
}
