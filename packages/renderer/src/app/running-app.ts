import { Scene } from "@glowworm/core";
import { ACTIONS, type Action, type ActionDetail, type InputSource } from "@glowworm/drivers-core";
import { checkChoice, checkKeys, checkNumber, invalidOption } from "@glowworm/errors";
import type { CloseOptions, PanelDisplay } from "../display/index.ts";
import type { Children } from "../tree/element.ts";
import type { Services } from "../tree/hook-state.ts";
import { ONE_STEP } from "../tree/input-router.ts";
import { Tree } from "../tree/tree.ts";
import { type Application, RENDER_OPTIONS, type RenderOptions } from "./application.ts";
import { PanelCare } from "./care.ts";
import { FrameLoop } from "./frame-loop.ts";

/** Joins a tree to a display, a frame loop and input sources. */
export class RunningApp implements Application {
  readonly #display: PanelDisplay;
  readonly #farewell: Children;
  readonly #onError: Services["report"];
  readonly #loop: FrameLoop;
  readonly #care: PanelCare | undefined;
  /** Resolves when the tree is mounted and the inputs are listening. */
  readonly #started: Promise<unknown>;
  readonly #releases: (() => void)[] = [];
  /** Actions wait here while Yoga loads, or while an earlier action is handled. */
  readonly #actions: [Action, ActionDetail][] = [];
  #tree: Tree | undefined;
  #busy = false;
  #unmounting: Promise<void> | undefined;

  /** `onError` also learns whether an error boundary has dealt with the error. */
  constructor(children: Children, display: PanelDisplay, options: RenderOptions, onError: Services["report"]) {
    checkKeys("render", options, RENDER_OPTIONS);
    const { inputs = [], maxFps = 60, care = false } = options;
    if (!Array.isArray(inputs) || inputs.some((input) => typeof input?.start !== "function")) {
      throw invalidOption("inputs", inputs, "Use an array of input sources, such as [buttons({ select: 5 })].");
    }
    this.#display = display;
    this.#farewell = options.farewell;
    this.#onError = onError;
    this.#loop = new FrameLoop(display.clock, checkNumber("maxFps", maxFps, { min: 0.001 }), () => this.#makeFrame());
    this.#care = care === false ? undefined : new PanelCare(display, display.clock, care === true ? {} : care);
    this.#releases.push(display.subscribe((event) => event.type === "fault" && this.#report(event.error)));
    const mounted = this.#mount(children);
    this.#started = Promise.all([mounted, ...inputs.map((input) => this.#listen(input))]);
    this.#started.catch(this.#report);
  }

  /** The nodes that the app shows, once it has started. */
  get scene(): Scene | undefined {
    return this.#tree?.scene;
  }

  /** Whether the glass may lag behind the state. */
  get isBehind(): boolean {
    return this.#loop.isBehind;
  }

  press(action: Action, detail: ActionDetail = ONE_STEP): void {
    checkChoice("An action", action, ACTIONS);
    if (this.#unmounting) return;
    this.#actions.push([action, detail]);
    this.#deliverActions();
  }

  async flush(): Promise<void> {
    await this.#started;
    try {
      await this.#loop.flush();
    } catch (error) {
      // Frames keep to the display's back-off while the panel is lost. A caller who waits gets an attempt of its own.
      if (!this.#tree) throw error;
      await this.#display.show(this.#tree.scene.surface);
    }
  }

  wake(): void {
    if (!this.#unmounting) this.#care?.wake();
  }

  async close(options?: CloseOptions): Promise<void> {
    await this.unmount();
    await this.#display.close(options ?? (this.#farewell === undefined ? undefined : { onClose: "keep" }));
  }

  /** Shows the last state or the farewell, then releases everything but the display. */
  unmount(): Promise<void> {
    this.#unmounting ??= this.#unmount();
    return this.#unmounting;
  }

  readonly #report = (error: unknown, caught = false): void => {
    try {
      this.#onError(error, caught);
    } catch (failure) {
      console.error(failure);
    }
  };

  async #mount(children: Children): Promise<void> {
    const display = this.#display;
    const invalidate = (): void => this.#loop.invalidate();
    const scene = await Scene.create(display, this.#report);
    const tree = new Tree(scene, { display, clock: display.clock, invalidate, report: this.#report });
    this.#care?.start(scene.root, invalidate);
    tree.show(this.#care?.wrap(children) ?? children);
    this.#tree = tree;
    invalidate();
    this.#deliverActions();
  }

  async #listen(input: InputSource): Promise<void> {
    const press = (action: Action, detail?: ActionDetail): void => this.press(action, detail);
    try {
      this.#releases.push(await input.start({ clock: this.#display.clock, press, report: this.#report }));
    } catch (error) {
      this.#report(error);
    }
  }

  /** Each action meets the tree that the one before it left, even when both come between two frames. */
  #deliverActions(): void {
    const tree = this.#tree;
    if (!tree || this.#busy) return;
    this.#busy = true;
    for (let next = this.#actions.shift(); next; next = this.#actions.shift()) {
      this.#loop.invalidate();
      if (this.#care?.wake()) continue;
      tree.settle();
      tree.input.dispatch(...next);
    }
    this.#busy = false;
  }

  async #makeFrame(): Promise<void> {
    const tree = this.#tree;
    if (!tree) return;
    this.#busy = true;
    tree.settle(this.#display.clock.now());
    this.#busy = false;
    if (tree.animations.active) this.#loop.invalidate();
    const shown = this.#display.present(tree.scene.surface, tree.scene.paint());
    this.#deliverActions();
    await shown;
  }

  async #unmount(): Promise<void> {
    await this.#started.catch(() => {});
    this.#care?.stop();
    if (this.#farewell !== undefined && this.#tree) {
      // Unmounting first keeps the farewell from inheriting the state of a component of the same type.
      this.#tree.show(null);
      this.#tree.show(this.#farewell);
      this.#loop.invalidate();
      if (this.#display.asleep) await this.#display.wake().catch(() => {});
    }
    // A lost panel has been reported already, and must not keep the app from closing.
    if (this.#loop.isBehind) await this.#loop.flush().catch(() => {});
    this.#loop.stop();
    this.#tree?.close();
    this.#tree = undefined;
    for (const release of this.#releases.splice(0)) {
      try {
        release();
      } catch (error) {
        this.#report(error);
      }
    }
  }
}
