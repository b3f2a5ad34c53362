import 'angular';

declare module 'angular' {
  interface IModule {
    info(info: object): IModule;
  }
}
