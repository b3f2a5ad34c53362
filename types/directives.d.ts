import './index.js';

declare module './index.js' {
  interface IAngularBootstrapConfig {
    /** Lets whatever is registered on a loaded module after start-up work from then on. */
    liveModules?: boolean | undefined;
  }

  /** Attributes for a directive's own element, as its user would write them. `null` leaves one out. */
  type IHostAttributes = Record<string, string | number | boolean | null | undefined>;

  interface IDirective {
    /** Added at compile time, directives included. An attribute in the template wins, and `class` merges. */
    hostAttributes?: IHostAttributes | undefined;
  }

  interface IComponentOptions {
    /** Added at compile time, directives included. An attribute in the template wins, and `class` merges. */
    hostAttributes?: IHostAttributes | undefined;
  }

  type ILoadedComponent = IComponentOptions | { default: IComponentOptions };

  /** Gives a component's options, or a module whose default export they are. */
  type IComponentLoader = () => PromiseLike<ILoadedComponent> | IPromise<ILoadedComponent> | ILoadedComponent;

  /** What modules and `$compileProvider` both offer. */
  interface IDirectiveOverrides {
    /** Wins over every ordinary registration of the name, whatever the load order. */
    replaceDirective<
      TScope extends IScope = IScope,
      TElement extends JQLite = JQLite,
      TAttributes extends IAttributes = IAttributes,
      TController extends IDirectiveController = IController,
    >(
      name: string,
      factory: Injectable<IDirectiveFactory<TScope, TElement, TAttributes, TController>>,
    ): this;
    replaceDirective(factories: Record<string, Injectable<IDirectiveFactory>>): this;

    /** Turns off every directive of the name, built-in ones too. */
    disableDirective(name: string): this;

    /** Registers a component whose options are loaded on first use, once for all instances. */
    lazyComponent(name: string, load: IComponentLoader): this;
    lazyComponent(loaders: Record<string, IComponentLoader>): this;
  }

  interface IModule extends IDirectiveOverrides {}
  interface ICompileProvider extends IDirectiveOverrides {}

  interface IAfterViewInit {
    /** Runs once, after the controller's descendants have first rendered. Children come before parents. */
    $afterViewInit(): void;
  }

  interface IController {
    /** Runs once, after the controller's descendants have first rendered. Children come before parents. */
    $afterViewInit?(): void;
  }

  /** For `static $defaults`, which fills each binding that is missing, `undefined` or `null`. */
  type IDefaults<TController> = { readonly [Key in keyof TController]?: TController[Key] };

  /** Makes a component's controller without its view. */
  interface IComponentControllerService {
    <TController, TBindings = Partial<TController>>(
      name: string,
      locals?: { $scope?: IScope | undefined; [name: string]: unknown } | null,
      bindings?: TBindings,
      alias?: string,
    ): TController;
  }

  namespace auto {
    interface IInjectorService {
      get(name: '$componentController'): IComponentControllerService;
    }
  }
}
