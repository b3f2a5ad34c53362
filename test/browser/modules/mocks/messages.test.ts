// Libraries' test helpers compare these two messages whole.
import '@dist/angular-mocks';
import { expect, it } from 'vitest';

it.each([
  ['$timeout', 'No deferred tasks to be flushed'],
  ['$animate', 'No pending animations ready to be closed or flushed'],
])('%s.flush() with nothing to do says "%s"', (name, message) => {
  const service = angular.injector(['ng', 'ngMock', 'ngAnimateMock']).get(name);
  expect(() => service.flush()).toThrow(new Error(message));
});
