// @types/angular lacks `module.info`.
import 'angular';

declare module 'angular' {
  interface IModule {
    info(info: object): IModule;
  }
}
