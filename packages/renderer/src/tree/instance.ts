import type { SceneNode } from "@glowworm/core";
import { type Signal, signal } from "@preact/signals-core";
import type { Element, Key } from "./element.ts";
import type { Watcher } from "./watcher.ts";

/** What a hook keeps between runs of its component. */
export interface HookState {
  /** Called when the component is removed. */
  dispose?(): void;
}

/** A mounted element: a component with its hooks, or a host with its scene node. */
export class Instance {
  element: Element;
  readonly parent: Instance | undefined;
  readonly depth: number;
  /** What it is matched by in the next diff: its key as a string, or else its position. */
  readonly slot: Key;
  children: Instance[] = [];
  node: SceneNode | undefined;
  hooks: HookState[] | undefined;
  watcher: Watcher | undefined;
  /** Present on an error boundary. Returns whether it took the error. */
  catchError: ((error: unknown) => boolean) | undefined;
  /** Present on a context provider. */
  provides: { readonly context: object; readonly value: unknown } | undefined;
  mounted = true;
  #hiddenSignal: Signal<boolean> | undefined;

  constructor(element: Element, slot: Key, parent: Instance | undefined) {
    this.element = element;
    this.slot = slot;
    this.parent = parent;
    this.depth = parent ? parent.depth + 1 : 0;
  }

  /** Whether it has `display: "none"` itself. */
  get hidden(): boolean {
    return this.node?.props.display === "none";
  }

  /** Whether focus and input pass over it and everything inside. */
  get isUnreachable(): boolean {
    return this.hidden || this.node?.props.inert === true;
  }

  /** As `hidden`, but subscribes as reading a signal does. */
  watchHidden(): boolean {
    this.#hiddenSignal ??= signal(this.hidden);
    return this.#hiddenSignal.value;
  }

  /** Tells those who watch `hidden` of a change. */
  announceHidden(): void {
    if (this.#hiddenSignal) this.#hiddenSignal.value = this.hidden;
  }

  /** The nearest that passes the test, of this instance and its ancestors. */
  closest(test: (instance: Instance) => unknown): Instance | undefined {
    let instance: Instance | undefined = this;
    while (instance && !test(instance)) instance = instance.parent;
    return instance;
  }

  /** The first scene node that it shows. */
  firstNode(): SceneNode | undefined {
    if (this.node) return this.node;
    for (const child of this.children) {
      const node = child.firstNode();
      if (node) return node;
    }
    return undefined;
  }
}
