// What a companion may assume of the core: the published API, and the private names that libraries rely on.
import 'angular';

declare module 'angular' {
  /** Makes `[namespace:code] message` errors. `{0}`, `{1}`, … in the message stand for the values. */
  type IErrorFactory = (code: string, message: string, ...values: unknown[]) => Error;

  interface IAngularStatic {
    $$minErr(namespace: string, type?: ErrorConstructor): IErrorFactory;
    $$stringify(value: unknown): string;
    $$encodeUriQuery(text: string, percentEncodeSpaces?: boolean): string;
    $$encodeUriSegment(text: string): string;
  }

  interface IModule {
    info(info: object): IModule;
  }

  interface IScope {
    $$postDigest(task: () => void): void;
    $$destroyed: boolean;
  }
}
