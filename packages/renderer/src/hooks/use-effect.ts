import { untracked } from "@preact/signals-core";
import { reportRejection } from "../tree/guard.ts";
import { type HookScope, useHookState } from "../tree/hook-state.ts";
import { Watcher } from "../tree/watcher.ts";
import { isSameList } from "./state.ts";

class EffectState {
  readonly #scope: HookScope;
  readonly #watcher = new Watcher(() => this.#queue());
  #run: () => unknown = () => {};
  #dependencies: readonly unknown[] | undefined;
  #cleanUp: unknown;
  #queued = false;

  constructor(scope: HookScope) {
    this.#scope = scope;
  }

  update(run: () => unknown, dependencies: readonly unknown[] | undefined): void {
    if (dependencies && isSameList(this.#dependencies, dependencies)) return;
    this.#run = run;
    this.#dependencies = dependencies;
    this.#queue();
  }

  dispose(): void {
    this.#watcher.stop();
    const cleanUp = this.#cleanUp;
    this.#cleanUp = undefined;
    if (typeof cleanUp === "function") untracked(() => cleanUp());
  }

  #queue(): void {
    if (this.#queued) return;
    this.#queued = true;
    const { instance, services } = this.#scope;
    services.queueEffect(instance, () => {
      this.#queued = false;
      this.dispose();
      this.#cleanUp = this.#dependencies ? untracked(this.#run) : this.#watcher.run(this.#run);
      reportRejection(this.#cleanUp, services.report);
    });
  }
}

/**
 * Starts something outside the tree once the component has run, and stops it with the function that `run` returns.
 *
 * With `dependencies`, it runs again only when one of them changes: `[]` means once. Without, it runs again after
 * every run of the component, and whenever a signal that it read changes.
 *
 * @example
 * ```tsx
 * import { Text, useEffect, useSignal } from "glowworm";
 *
 * export default function Reloads() {
 *   const reloads = useSignal(0);
 *   useEffect(() => {
 *     const count = () => reloads.value++;
 *     process.on("SIGHUP", count);
 *     return () => process.off("SIGHUP", count);
 *   }, []);
 *   return <Text>Reloads: {reloads}</Text>;
 * }
 * ```
 * @category Hooks
 */
export function useEffect(run: () => unknown, dependencies?: readonly unknown[]): void {
  useHookState(EffectState).update(run, dependencies);
}
