import { applyClasses, applyEndState } from '../options.ts';
import type { ClassWriter, Options, Runner, RunnerClass } from '../types.ts';
import { HookCall } from './hook.ts';
import type { Hook, Phases } from './phases.ts';

/** Runs the two phases of an element's JavaScript animations, the hooks of each side by side. */
export class JsAnimation {
  private runner?: Runner;
  private running: Runner[] = [];
  private closed = false;

  constructor(
    private readonly element: JQLite,
    private readonly options: Options,
    private readonly phases: Phases,
    private readonly tools: { Runner: RunnerClass; classWriter: ClassWriter },
  ) {}

  start(): Runner {
    if (this.runner) return this.runner;
    const runner = this.createRunner();
    this.runPhase(this.phases.before, () => {
      this.options.domOperation?.();
      applyClasses(this.tools.classWriter, this.element, this.options);
      this.runPhase(this.phases.after, () => this.close(true));
    });
    return runner;
  }

  end(): Runner {
    const runner = this.runner ?? this.createRunner();
    runner.end();
    return runner;
  }

  private createRunner(): Runner {
    return (this.runner = new this.tools.Runner({ end: () => this.close(true), cancel: () => this.close(false) }));
  }

  private runPhase(hooks: Hook[], next: () => void): void {
    if (!hooks.length) return next();
    const { Runner } = this.tools;
    this.running = hooks.map((hook) => new HookCall(Runner, hook).runner);
    Runner.all(this.running, (finished) => {
      if (this.closed) return;
      if (finished) next();
      else this.close(false);
    });
  }

  private close(finished: boolean): void {
    if (this.closed) return;
    this.closed = true;
    for (const hook of this.running) hook[finished ? 'end' : 'cancel']();
    this.options.domOperation?.();
    applyEndState(this.tools.classWriter, this.element, this.options);
    this.runner?.complete(finished);
  }
}
