import type { IAugmentedJQuery, ISCEService } from 'angular';

/** Fills an element with markup that the caller vouches for, under Trusted Types too. jQuery takes only text. */
export function setMarkup(element: IAugmentedJQuery, markup: string, $sce: ISCEService): IAugmentedJQuery {
  const content: string = 'jquery' in element ? markup : $sce.trustAsHtml(markup);
  return element.html(content);
}
