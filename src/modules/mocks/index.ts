import type { IModule, IServiceProviderClass } from 'angular';
import { mockAnimations } from './animate.ts';
import { browserTrigger } from './browser-trigger.ts';
import { BrowserProvider, MockBrowser } from './browser.ts';
import { componentControllerDecorator, controllerDecorator } from './controllers.ts';
import { dump } from './dump.ts';
import { ExceptionHandlerProvider } from './exception-handler.ts';
import { framesDecorator } from './frames.ts';
import { angular, type Provide } from './host.ts';
import { backendDecorator, e2eBackendDecorator } from './http/backend.ts';
import { IntervalProvider } from './interval.ts';
import { LogProvider } from './log.ts';
import { FlushPendingTasksProvider, timeoutDecorator, VerifyNoPendingTasksProvider } from './pending-tasks.ts';
import { RootElementProvider } from './root-element.ts';
import { coreAnnotate, watchAnnotations } from './runner/annotations.ts';
import { inject } from './runner/inject.ts';
import { findGlobalHooks, install, mockModule } from './runner/install.ts';
import { rootScopeDecorator } from './scope-tree.ts';
import { TzDate } from './tz-date.ts';

const providers: Record<string, IServiceProviderClass> = {
  $browser: BrowserProvider,
  $exceptionHandler: ExceptionHandlerProvider,
  $flushPendingTasks: FlushPendingTasksProvider,
  $interval: IntervalProvider,
  $log: LogProvider,
  $rootElement: RootElementProvider,
  $verifyNoPendingTasks: VerifyNoPendingTasksProvider,
};

const decorators = {
  $$rAF: framesDecorator,
  $componentController: componentControllerDecorator,
  $controller: controllerDecorator,
  $httpBackend: backendDecorator,
  $rootScope: rootScopeDecorator,
  $timeout: timeoutDecorator,
};

function defineModule(name: string, configure: (provide: Provide) => void): IModule {
  const module = angular.module(name, ['ng']);
  return module.info({ angularVersion: VERSION }).config(['$provide', configure]);
}

const ngMock = defineModule('ngMock', (provide) => {
  for (const [name, decorator] of Object.entries(decorators)) provide.decorator(name, decorator);
});
for (const [name, provider] of Object.entries(providers)) ngMock.provider(name, provider);

defineModule('ngMockE2E', (provide) => provide.decorator('$httpBackend', e2eBackendDecorator));

const mock = {
  module: mockModule,
  inject,
  install,
  dump,
  TzDate,
  animate: defineModule('ngAnimateMock', mockAnimations),
  // Suites take single mocks from here into injectors of their own.
  e2e: { $httpBackendDecorator: e2eBackendDecorator },
  $httpBackendDecorator: backendDecorator,
  $ControllerDecorator: controllerDecorator,
  $RAFDecorator: framesDecorator,
  $RootScopeDecorator: rootScopeDecorator,
  $TimeoutDecorator: timeoutDecorator,
  $Browser: MockBrowser,
  ...Object.fromEntries(
    Object.entries(providers).map(([name, provider]) => [
      `$${name[1].toUpperCase()}${name.slice(2)}Provider`,
      provider,
    ]),
  ),
  $$annotate: coreAnnotate,
};

Object.assign(angular, { mock });
Object.assign(window, { browserTrigger });
watchAnnotations(mock);

const hooks = findGlobalHooks();
if (hooks) install(hooks);
