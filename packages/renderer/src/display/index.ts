export type { Rotation } from "../plan/orientation.ts";
export type { Display, DisplayEvent } from "./display.ts";
export { PanelDisplay } from "./panel-display.ts";
export {
  type CloseOptions,
  checkSettings,
  DISPLAY_SETTINGS,
  type DisplaySettings,
  type PowerOptions,
} from "./settings.ts";
export { startDisplay } from "./start-display.ts";
