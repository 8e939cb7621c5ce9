import { type Context, createContext } from "@glowworm/renderer";

/** True among the children of a StatusBar, where a widget that would fill its box should be a word on the line. */
export const InStatusBar: Context<boolean> = createContext(false);
