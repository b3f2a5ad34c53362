import type { IHttpInterceptor, IHttpProvider } from 'angular';
import type { Injector, Setup } from '../setup.ts';

/**
 * Adds an interceptor inside the app's own: it sees a request last, and a response first. It is added once the app is
 * configured, so that the list holds only the app's own until then.
 */
export function addInnerInterceptor(
  { injector, whenConfigured }: Setup,
  create: (services: Injector) => IHttpInterceptor,
): void {
  whenConfigured(() => injector.get<IHttpProvider>('$httpProvider').interceptors.push(['$injector', create]));
}
