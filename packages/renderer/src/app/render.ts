import { invalidOption } from "@glowworm/errors";
import { type Display, PanelDisplay } from "../display/index.ts";
import type { Children } from "../tree/element.ts";
import type { Application, RenderOptions } from "./application.ts";
import { RunningApp } from "./running-app.ts";

/**
 * Shows an element on a display and keeps it up to date. The root is a column that fills the display.
 *
 * @example
 * ```tsx
 * import { buttons, i2c, openDisplay, render, Text } from "glowworm";
 *
 * const display = await openDisplay({ panel: "ssd1306-128x64", transport: i2c({ bus: 1 }) });
 * const app = render(<Text>Hello</Text>, display, { inputs: [buttons({ select: 5 })] });
 * await app.flush();
 * await app.close();
 * ```
 * @category Display
 */
export function render(element: Children, display: Display, options: RenderOptions = {}): Application {
  if (!(display instanceof PanelDisplay)) {
    throw invalidOption("The display of render", display, "Pass what `await openDisplay(…)` gives.");
  }
  const onError = options?.onError ?? console.error;
  if (typeof onError !== "function") throw invalidOption("onError", onError, "Use a function of the error.");
  return new RunningApp(element, display, options, (error) => onError(error));
}
