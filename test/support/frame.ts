import referenceSource from 'angular/angular.min.js?raw';

/** Runs scripts in a frame of their own, and returns its window. */
export function runInFrame(sources, html = '') {
  const frame = document.body.appendChild(document.createElement('iframe'));
  frame.contentDocument.body.innerHTML = html;
  for (const source of sources) frame.contentWindow.eval(source);
  return frame.contentWindow;
}

/** AngularJS 1.8.3's `angular` object, to compare with. */
export const loadReference = (...companions) => runInFrame([referenceSource, ...companions]).angular;
