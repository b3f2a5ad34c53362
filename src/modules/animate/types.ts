export type Styles = Record<string, string | number>;

/** What callers may pass to `$animate` and `$animateCss`. Times are in seconds. */
export interface GivenOptions {
  addClass?: unknown;
  removeClass?: unknown;
  tempClasses?: unknown;
  from?: Styles | null;
  to?: Styles | null;
  event?: string | string[];
  structural?: boolean;
  duration?: number | string | null;
  /** `true` repeats the stylesheet's delay in the inline style. */
  delay?: number | string | boolean | null;
  easing?: string;
  transitionStyle?: string;
  keyframeStyle?: string;
  stagger?: number | string;
  staggerIndex?: number;
  cleanupStyles?: boolean;
  skipBlocking?: boolean;
  applyClassesEarly?: boolean;
  domOperation?: () => void;
  onDone?: () => void;
  $$skipPreparationClasses?: boolean;
  $$prepared?: boolean;
}

/**
 * Our own copy, which every layer shares. Whichever layer applies a class or style change sets it to null, so that it
 * happens once however the animation ends.
 */
export interface Options extends GivenOptions {
  addClass?: string | null;
  removeClass?: string | null;
  $$domOperationFired?: boolean;
}

export interface RunnerHost {
  end?(): void;
  cancel?(): void;
  pause?(): void;
  resume?(): void;
}

/** An instance of the core's `$$AnimateRunner`. A status of `false` means cancelled. */
export interface Runner extends Required<RunnerHost> {
  setHost(host: RunnerHost): void;
  done(callback: (status?: boolean) => void): void;
  complete(status?: boolean): void;
  progress(event: string, phase: string, data: unknown): void;
}

export interface RunnerClass {
  new (host?: RunnerHost): Runner;
  all(runners: Runner[], callback: (status: boolean) => void): void;
}

export interface Startable {
  start(): Runner;
}

export interface Animator extends Startable {
  $$willAnimate: boolean;
  end(): void;
}

export type AnimateCss = (element: JQLite, options?: GivenOptions) => Animator;

/** One element's animation, as a driver receives it. */
export interface SingleDetails {
  element: JQLite;
  event: string;
  structural?: boolean;
  classes?: string;
  options?: GivenOptions;
}

export interface AnchorPair {
  out: JQLite;
  in: JQLite;
}

/** A leaving and an arriving element that `ng-animate-ref` ties together. */
export interface GroupDetails {
  from: SingleDetails;
  to: SingleDetails;
  classes: string;
  anchors?: AnchorPair[];
}

/** Returns nothing when it has no animation to offer, so that the next driver is asked. */
export type Driver = (details: SingleDetails | GroupDetails) => Startable | (() => Runner) | undefined;

/** The core's `$$jqLite`. */
export interface ClassWriter {
  addClass(element: JQLite, classes: string): void;
  removeClass(element: JQLite, classes: string): void;
}

/** The core's `$$rAF`, which returns a function that cancels the request. */
export type RequestFrame = (callback: () => void) => () => void;

export interface Sniffer {
  transitions?: boolean;
  animations?: boolean;
}

export interface AnimateProvider {
  $$registeredAnimations: Record<string, string>;
  classNameFilter(): RegExp | null;
  customFilter(): ((node: Element, event: string, options: GivenOptions) => unknown) | null;
}
