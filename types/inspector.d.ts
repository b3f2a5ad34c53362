import './index.js';

declare module './index.js' {
  interface IAngularStatic {
    /** Present once `angular-inspector.js` has loaded. */
    inspector: inspector.IInspector;
  }

  namespace inspector {
    /** A node, or a jqLite or jQuery list, whose first node is meant. */
    type Target = Node | ArrayLike<Node>;

    interface IInspector {
      /** Starts to record the digests of every app in the page, and of those that start later. */
      record(): IRecording;
      describe(element: Target): IDescription;
      /** Shows the panel, with this element selected if one is given. */
      open(element?: Target): void;
      /** Removes the panel, and ends a recording that was started in it. */
      close(): void;
    }

    interface IDescription {
      /** The name of the nearest component or controller. */
      component: string | null;
      /** `null` outside an app. */
      scope: IScope | null;
    }

    interface IRecording {
      /** Ends the recording. A later call gives the same profile. */
      stop(): IProfile;
    }

    /** Plain data. Times are in milliseconds. */
    interface IProfile {
      version: 1;
      /** The costliest first. */
      watchers: IWatcherCost[];
      /** The latest 5,000, in order. */
      digests: IDigest[];
      /** How many earlier digests were let go. */
      droppedDigests: number;
      findings: IFinding[];
    }

    /** All the watchers of one expression in one component, such as those of a list's rows. */
    interface IWatcherCost {
      /** As it was written, or a function's name, or the start of a nameless function's code. */
      expression: string;
      /** The component or controller whose scope is watched. */
      component: string | null;
      runs: number;
      /** A watcher's first value is not a change. */
      changes: number;
      /** The time in the expression and in its listener. */
      time: number;
    }

    interface IDigest {
      cause: string;
      passes: number;
      time: number;
    }

    interface IFinding {
      kind: 'never-changes' | 'large-deep-watch' | 'new-list' | 'idle-timer';
      /** A watcher's expression, or a timer as a digest's cause. */
      subject: string;
      component: string | null;
      problem: string;
      mend: string;
      time: number;
    }
  }
}
