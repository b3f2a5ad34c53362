import type { IScope } from 'angular';
import { distinct } from '../class-names.ts';
import { type Target, wrap } from '../nodes.ts';
import { applyEndState, changesClasses, copyOptions, dropIdleClasses, mergeOptions, overrule } from '../options.ts';
import type { Play } from '../playback/provider.ts';
import type { ClassWriter, GivenOptions, RequestFrame, Runner, RunnerClass } from '../types.ts';
import type { Listener, Listeners, Phase } from './listeners.ts';
import type { Permissions } from './permissions.ts';
import type { Registry } from './registry.ts';
import { AnimationRequest, type EventData } from './request.ts';
import { askRules, type Rules } from './rules.ts';

export interface QueueSetup {
  registry: Registry;
  permissions: Permissions;
  listeners: Listeners;
  rules: Rules;
  play: Play;
  rootScope: IScope;
  Runner: RunnerClass;
  classWriter: ClassWriter;
  requestFrame: RequestFrame;
  isDocumentHidden: () => boolean;
}

/** Holds each request until the digest ends, and settles clashes between requests for one element. */
export class AnimationQueue {
  constructor(private readonly setup: QueueSetup) {}

  push(target: Target, event: string, given: GivenOptions, domOperation?: () => void): Runner {
    const { permissions, registry, classWriter, Runner } = this.setup;
    const request = new AnimationRequest(wrap(target), event, copyOptions(given, domOperation), new Runner());
    const { node, options } = request;
    if (!node) return this.skip(request);

    if (changesClasses(options)) {
      for (const other of request.otherElements) applyEndState(classWriter, other, { ...options });
      for (const open of registry.on(node)) if (open.isUndoneBy(options)) this.stop(open);
    }

    if (!permissions.enabled || !permissions.passesFilters(node, event, given, options)) return this.skip(request);
    if (this.setup.isDocumentHidden()) return this.skipUnseen(request, node);
    if (!permissions.allowsAt(node)) return this.skip(request);

    const current = registry.on(node).at(-1);
    const verdict = current && askRules(this.setup.rules, request, current);
    if (verdict === 'skip') return this.skip(request);
    if (verdict === 'cancel') this.stop(current!);
    // Only a change of classes or styles can be folded in: the others have a DOM operation of their own.
    if (verdict === 'join' && !request.structural) return this.join(current!, request, node);
    return request.structural ? this.pushStructural(request, node) : this.pushChange(request, node);
  }

  /** Entering, moving or leaving takes over from everything on the element and inside it, except from leaving. */
  private pushStructural(request: AnimationRequest, node: Element): Runner {
    const { registry } = this.setup;
    const leaving = registry.on(node).find((open) => open.event === 'leave');
    if (leaving) return leaving.state === 'waiting' ? this.join(leaving, request, node) : this.skip(request);

    for (const inner of registry.below(node)) this.stop(inner);
    for (const open of registry.on(node)) {
      // Changes that never began would show for the whole of the exit.
      if (request.event === 'leave' && open.state === 'waiting' && !open.structural) {
        Object.assign(open.options, { addClass: null, removeClass: null, from: null, to: null });
      }
      this.stop(open);
    }
    dropIdleClasses(node, request.options);
    return this.enqueue(request, node);
  }

  /** A class or style change joins a waiting request, and runs beside other class animations. */
  private pushChange(request: AnimationRequest, node: Element): Runner {
    const { registry } = this.setup;
    const newest = registry.on(node).at(-1);
    if (newest?.state === 'waiting') return this.join(newest, request, node);
    if (newest?.structural) return this.skip(request);

    dropIdleClasses(node, request.options);
    const animates = newest ? changesClasses(request.options) : request.hasWork;
    return animates ? this.enqueue(request, node) : this.skip(request);
  }

  private join(waiting: AnimationRequest, request: AnimationRequest, node: Element): Runner {
    mergeOptions(node, waiting.options, request.options);
    return waiting.runner;
  }

  private enqueue(request: AnimationRequest, node: Element): Runner {
    this.setup.registry.add(node, request);
    this.setup.rootScope.$$postDigest(() => this.start(request, node));
    return request.runner;
  }

  private start(request: AnimationRequest, queuedNode: Element): void {
    if (request.state !== 'waiting') return;
    const { registry } = this.setup;
    const node = request.locate()!;
    if (node !== queuedNode) {
      registry.remove(queuedNode, request);
      registry.add(node, request);
      if (request.structural) for (const inner of registry.below(node)) this.stop(inner);
    }
    if (!request.hasWork || !node.isConnected) return this.close(request);

    const data = request.begin();
    registry.mark(node);
    const playback = this.setup.play(request.element, request.event, request.options);
    request.runner.setHost(playback);
    this.announce(request, 'start', data);
    playback.done((status) => this.close(request, status !== false));
  }

  /** Makes the change at once. An open request must not undo it later. */
  private skip(request: AnimationRequest): Runner {
    if (request.node && changesClasses(request.options)) {
      for (const open of this.setup.registry.on(request.node)) overrule(open.options, request.options);
    }
    this.close(request);
    return request.runner;
  }

  /** Nothing animates in a hidden page, but listeners are told as if it had. */
  private skipUnseen(request: AnimationRequest, node: Element): Runner {
    const { listeners, rootScope } = this.setup;
    const { event, data } = request;
    // A leaving element is about to lose its listeners, and an entering one has yet to gain them.
    const before = listeners.find(event, node, null);
    rootScope.$$postDigest(() => {
      const found = distinct([...before, ...listeners.find(event, node, null)]);
      this.announce(request, 'start', data, found);
      this.announce(request, 'close', request.data, found);
    });
    return this.skip(request);
  }

  private stop(request: AnimationRequest): void {
    if (request.state === 'running') request.runner.end();
    this.close(request);
  }

  private close(request: AnimationRequest, finished = true): void {
    const { state, node, options } = request;
    if (state === 'closed') return;
    request.state = 'closed';
    if (node) applyEndState(this.setup.classWriter, request.element, options);
    options.domOperation?.();
    if (state === 'running') this.announce(request, 'close', request.data);
    if (node) {
      this.setup.registry.remove(node, request);
      this.setup.listeners.release(node);
    }
    request.runner.complete(finished);
  }

  private announce(request: AnimationRequest, phase: Phase, data: EventData, known?: Listener[]): void {
    const found = known ?? this.setup.listeners.find(request.event, request.node!, request.parent);
    if (found.length) {
      this.setup.requestFrame(() => {
        for (const { callback } of found) callback(request.element, phase, data);
      });
    }
    request.runner.progress(request.event, phase, data);
  }
}
