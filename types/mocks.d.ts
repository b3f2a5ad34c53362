// These merge with @types/angular-mocks, which has the rest of `angular.mock`.
import './index.js';

declare module './index.js' {
  interface IAngularStatic {
    mock: IMockStatic;
  }

  interface IMockStatic {
    /** Ties `module()` and `inject()` to a test runner that has no global hooks. */
    install(hooks: IRunnerHooks): void;
  }

  type IRunnerHook = (callback: () => void) => unknown;

  interface IRunnerHooks {
    beforeEach: IRunnerHook;
    afterEach: IRunnerHook;
    /** Only `module.sharedInjector()` needs this. */
    beforeAll?: IRunnerHook | undefined;
    /** Only `module.sharedInjector()` needs this. */
    afterAll?: IRunnerHook | undefined;
  }
}
