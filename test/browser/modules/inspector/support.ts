import '@dist/angular-inspector';
import { onTestFinished } from 'vitest';

/** A recording that ends with the test at the latest. */
export function record() {
  const recording = angular.inspector.record();
  onTestFinished(() => void recording.stop());
  return recording;
}

export function profileOf(work) {
  const recording = record();
  work();
  return recording.stop();
}

export function digest(scope, times) {
  for (let done = 0; done < times; done++) scope.$digest();
}

export const entryOf = ({ watchers }, expression) => watchers.find((each) => each.expression === expression);
