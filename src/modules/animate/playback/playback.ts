import { words } from '../class-names.ts';
import { firstElement, isStructural } from '../nodes.ts';
import { applyEndState, classesInvolved } from '../options.ts';
import type { ClassWriter, Options, Runner, RunnerClass, SingleDetails } from '../types.ts';

/** One element's animation, from the end of the digest until its driver is done. */
export class Playback {
  readonly node: Element;
  readonly structural: boolean;
  readonly runner: Runner;
  closed = false;
  /** The classes that we have put on the element and must take off again. */
  private markers = '';

  constructor(
    readonly element: JQLite,
    readonly event: string,
    readonly options: Options,
    private readonly tools: { Runner: RunnerClass; classWriter: ClassWriter },
  ) {
    this.node = firstElement(element)!;
    this.structural = isStructural(event);
    this.runner = new tools.Runner({ end: () => this.close(true), cancel: () => this.close(false) });
    element.on('$destroy', this.onDestroy);
  }

  get classes(): string {
    return [classesInvolved(this.node, this.options), ...words(this.options.tempClasses)].join(' ').trim();
  }

  /** Lets a stylesheet hide the element during the frames that it waits for its ancestors. */
  markWaiting(): void {
    if (this.structural) this.setMarkers(`ng-${this.event}-prepare`);
  }

  /** Marks the element as animating, and describes it for the drivers. */
  begin(): SingleDetails {
    const { element, event, structural, classes, options } = this;
    this.setMarkers([...words(options.tempClasses), 'ng-animate'].join(' '));
    return { element, event, structural, classes, options };
  }

  follow(driverRunner: Runner): void {
    this.runner.setHost(driverRunner);
    driverRunner.done((status) => this.close(status !== false));
  }

  close(finished: boolean): void {
    if (this.closed) return;
    this.closed = true;
    this.element.off('$destroy', this.onDestroy);
    applyEndState(this.tools.classWriter, this.element, this.options);
    this.options.domOperation?.();
    this.setMarkers('');
    this.runner.complete(finished);
  }

  private setMarkers(markers: string): void {
    if (this.markers) this.tools.classWriter.removeClass(this.element, this.markers);
    if (markers) this.tools.classWriter.addClass(this.element, markers);
    this.markers = markers;
  }

  private readonly onDestroy = (): void => {
    // An element that leaves by its own animation may have anchors still in flight.
    if (this.event !== 'leave' || !this.options.$$domOperationFired) this.runner.end();
  };
}
