import type { Scene, SceneNode } from "@glowworm/core";
import { GlowwormError } from "@glowworm/errors";
import { hostProps, toElements } from "./children.ts";
import { type Element, type Host, isSignal, type Key, unwrap } from "./element.ts";
import { addElementStack } from "./element-stack.ts";
import { runComponent, type Services } from "./hook-state.ts";
import { Instance } from "./instance.ts";
import { Watcher } from "./watcher.ts";

/** Deeper than any real screen, and shallow enough for the call stack and for Yoga's. */
const DEEPEST = 400;

/** Diffs elements against mounted instances, and keeps the scene's nodes in step with them. */
export class Reconciler {
  readonly #root: Instance;
  readonly #scene: Scene;
  readonly #services: Services;
  readonly #onChange: () => void;
  /** Instances that read a signal which has since changed. */
  readonly #outdated = new Set<Instance>();
  /** Hosts whose list of child nodes may have changed. */
  readonly #rearranged = new Set<Instance>();
  /** Hosts with `position: "fixed"`. Their nodes hang from the root, after its own and in tree order. */
  readonly #fixed = new Set<Instance>();

  constructor(root: Instance, scene: Scene, services: Services, onChange: () => void) {
    this.#root = root;
    this.#scene = scene;
    this.#services = services;
    this.#onChange = onChange;
    root.node = scene.root;
  }

  get isOutdated(): boolean {
    return this.#outdated.size > 0;
  }

  /** Replaces what the root shows. */
  show(children: unknown): void {
    try {
      this.#diffChildren(this.#root, children);
    } catch (error) {
      this.#services.report(error);
    }
  }

  /** Runs each outdated instance once, parents first, as they may remove or run their children. */
  update(): void {
    for (const instance of [...this.#outdated].sort((first, second) => first.depth - second.depth)) {
      if (this.#outdated.has(instance)) this.#run(instance);
    }
    if (this.#rearranged.size === 0) return;
    if (this.#fixed.size > 1) this.#rearranged.add(this.#root);
    for (const parent of this.#rearranged) if (parent.mounted) parent.node?.setChildren(this.#nodesOf(parent));
    this.#rearranged.clear();
    this.#services.focus.invalidate();
  }

  /** Gives up on the outdated instances, which then stay as they are until their parents run. Returns them. */
  abandon(): Instance[] {
    const instances = [...this.#outdated];
    this.#outdated.clear();
    return instances;
  }

  /** Hands an error to the nearest boundary above the instance, or else reports it. */
  fail(instance: Instance, error: unknown): void {
    addElementStack(error, instance);
    if (!instance.parent?.closest((ancestor) => ancestor.catchError?.(error))) this.#services.report(error);
  }

  /** An instance that throws keeps what it showed, and runs again when something that it read changes. */
  #run(instance: Instance): void {
    this.#outdated.delete(instance);
    try {
      if (instance.node) {
        const props = hostProps(instance.node, instance.element.props);
        this.#applyProps(instance, instance.node, props);
        this.#diffChildren(instance, props.children);
      } else {
        const output = this.#watch(instance, () => runComponent(instance, this.#services));
        this.#diffChildren(instance, output);
      }
    } catch (error) {
      this.fail(instance, error);
    }
  }

  #watch<Result>(instance: Instance, read: () => Result): Result {
    instance.watcher ??= new Watcher(() => {
      this.#outdated.add(instance);
      this.#onChange();
    });
    return instance.watcher.run(read);
  }

  #applyProps(instance: Instance, node: SceneNode, props: Element["props"]): void {
    const { display, position, inert } = node.props;
    const apply = (): void => {
      for (const name in node.props) if (!(name in props)) node.set(name, undefined);
      for (const name in props) if (name !== "children") node.set(name, unwrap(props[name]) ?? undefined);
    };
    try {
      if (hasSignalProp(props)) this.#watch(instance, apply);
      else {
        instance.watcher?.stop();
        apply();
      }
    } finally {
      if (node.props.display !== display || node.props.position !== position) this.#noteMoved(instance, node);
      if (node.props.inert !== inert) this.#services.focus.invalidate();
    }
  }

  #noteMoved(instance: Instance, node: SceneNode): void {
    if (node.props.position === "fixed") this.#fixed.add(instance);
    else this.#fixed.delete(instance);
    instance.announceHidden();
    this.#noteRearranged(instance.parent);
    this.#rearranged.add(this.#root);
  }

  #noteRearranged(instance: Instance | undefined): void {
    const parent = instance?.closest((ancestor) => ancestor.node);
    if (parent) this.#rearranged.add(parent);
  }

  #diffChildren(parent: Instance, children: unknown): void {
    const before = parent.children;
    if (children === undefined && before.length === 0) return;
    const elements = toElements(children);
    const after: Instance[] = [];
    // Children mostly keep their order, so the map of the rest is made only at the first that does not.
    let inOrder = 0;
    let rest: Map<Key, Instance> | undefined;
    const kept = new Set<Instance>();
    const pending: [Instance, Element][] = [];
    for (const [position, element] of elements.entries()) {
      if (!element) continue;
      const slot = element.key === undefined ? position : String(element.key);
      if (!rest && before[inOrder]?.slot !== slot) rest = new Map(before.slice(inOrder).map((old) => [old.slot, old]));
      const match = rest ? rest.get(slot) : before[inOrder++];
      rest?.delete(slot);
      const reused = match?.element.type === element.type;
      const instance = reused ? match : this.#create(element, slot, parent);
      if (reused) kept.add(instance);
      if (!reused || instance.element !== element) pending.push([instance, element]);
      after.push(instance);
    }
    if (after.length !== before.length || after.some((instance, position) => instance !== before[position])) {
      for (const instance of before) if (!kept.has(instance)) this.#unmount(instance);
      parent.children = after;
      this.#noteRearranged(parent);
    }
    for (const [instance, element] of pending) {
      instance.element = element;
      this.#run(instance);
    }
  }

  #create(element: Element, slot: Key, parent: Instance): Instance {
    if (parent.depth >= DEEPEST) {
      const problem = `Elements are nested more than ${DEEPEST} deep.`;
      throw new GlowwormError("limit-exceeded", problem, "Look for a component that renders itself without end.");
    }
    const instance = new Instance(element, slot, parent);
    if ("node" in element.type) {
      instance.node = new (element.type as Host<never>).node(this.#scene);
      parent.closest((ancestor) => ancestor.node)?.node?.checkChild(instance.node);
    }
    return instance;
  }

  #unmount(instance: Instance): void {
    instance.mounted = false;
    instance.watcher?.stop();
    this.#outdated.delete(instance);
    if (this.#fixed.delete(instance)) this.#rearranged.add(this.#root);
    for (const child of instance.children) this.#unmount(child);
    for (const hook of instance.hooks ?? []) {
      try {
        hook.dispose?.();
      } catch (error) {
        this.#services.report(error);
      }
    }
  }

  #nodesOf(parent: Instance, nodes: SceneNode[] = []): SceneNode[] {
    for (const child of parent.children) {
      if (!child.node) this.#nodesOf(child, nodes);
      else if (!this.#fixed.has(child)) nodes.push(child.node);
    }
    return parent === this.#root && this.#fixed.size > 0 ? this.#fixedNodes(parent, nodes) : nodes;
  }

  #fixedNodes(instance: Instance, nodes: SceneNode[]): SceneNode[] {
    if (instance.hidden) return nodes;
    if (instance.node && this.#fixed.has(instance)) nodes.push(instance.node);
    for (const child of instance.children) this.#fixedNodes(child, nodes);
    return nodes;
  }
}

function hasSignalProp(props: Element["props"]): boolean {
  for (const name in props) if (name !== "children" && isSignal(props[name])) return true;
  return false;
}
