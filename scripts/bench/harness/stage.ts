import {
  type Application,
  type Children,
  type Display,
  type DisplayOptions,
  openDisplay,
  type RenderOptions,
  render,
} from "glowworm";
import { nullTransport, VirtualClock } from "glowworm/testing";
import { FRAME_MS } from "../catalogue.ts";
import type { Scene } from "./scenes.tsx";

/** Options of `openDisplay`, less those that a stage supplies. */
type StageOptions = Pick<DisplayOptions, "panel"> & Partial<Omit<DisplayOptions, "clock">>;

/** An app on a virtual clock, so that no time goes on waiting. Unless told otherwise, its bytes go nowhere. */
export class Stage {
  /** Resolves when the element's first frame has been sent. */
  static async open(element: Children, options: StageOptions, renderOptions?: RenderOptions): Promise<Stage> {
    const clock = new VirtualClock();
    const display = await clock.runUntil(openDisplay({ transport: nullTransport(), ...options, clock }));
    const app = render(element, display, { ...renderOptions, onError: abort });
    await clock.runUntil(app.flush());
    await clock.advance(FRAME_MS);
    return new Stage(clock, display, app);
  }

  private constructor(
    readonly clock: VirtualClock,
    readonly display: Display,
    readonly app: Application,
  ) {}

  /** Plays one tick of a scene. Resolves to whether it made a frame that sent anything. */
  async play(scene: Scene, tick: number): Promise<boolean> {
    const before = this.display.lastFrame;
    const action = scene.step(tick);
    if (action) this.app.press(action);
    await this.clock.advance(FRAME_MS);
    return this.display.lastFrame !== before && this.display.lastFrame.bytes > 0;
  }

  /** Makes the frame for a change at once. A change that cannot be seen would be no measure of anything. */
  async showChange(): Promise<void> {
    const before = this.display.lastFrame;
    await this.app.flush();
    const after = this.display.lastFrame;
    if (after === before || after.bytes === 0) throw new Error("The change did not reach the bus.");
  }
}

/** An app carries on after an error, but its figures would mean nothing. */
function abort(error: unknown): never {
  console.error(error);
  process.exit(1);
}
