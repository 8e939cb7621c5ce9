import type { Font, FontRole } from "@glowworm/core";
import { checkChoice, checkKeys, checkNumber } from "@glowworm/errors";
import {
  type Children,
  createContext,
  type Display,
  useContext,
  useDisplay,
  useMeasureText,
  useMemo,
} from "@glowworm/renderer";

/**
 * The choices that all widgets share. The defaults follow the panel's size and depth.
 *
 * @category Theme
 */
export interface Theme {
  /**
   * How much room the panel has, for choosing a layout: a `"strip"` is under 32 pixels high, a `"small"` one under 96
   * wide or 48 high, and a `"large"` one at least 96 each way. The faces and spacing follow it.
   */
  readonly size: "strip" | "small" | "medium" | "large";
  /** The face of labels and values. */
  readonly font: Font | FontRole;
  /** The face of captions, units and tick labels. */
  readonly smallFont: Font | FontRole;
  /** The face of titles. */
  readonly titleFont: Font | FontRole;
  /** The height of a row in a menu or list. By default it follows `font`. */
  readonly rowHeight: number;
  /** The usual space between parts, in pixels. */
  readonly gap: number;
  /** The radius of corners. */
  readonly radius: number;
  /** The level of what matters: values, and the focused row. */
  readonly foreground: number;
  /** The level of secondary text and outlines. */
  readonly muted: number;
  /** The level of tracks, rules and grids. */
  readonly faint: number;
  /**
   * How the focused row is shown. An inverted `"bar"` is bolder, but on a grey panel each step of it takes several
   * frames' worth of I2C time, so there the default is a `"marker"`.
   */
  readonly cursor: "bar" | "marker";
  /** How long a transition takes, and about how long scrolling by a row does; 0 turns them off. */
  readonly animationMs: number;
}

const Overrides = createContext<Partial<Theme>>({});

function sizeOf({ width, height }: Display): Theme["size"] {
  if (height < 32) return "strip";
  return width < 96 || height < 48 ? "small" : height < 96 ? "medium" : "large";
}

function defaultsFor(display: Display, size = sizeOf(display)): Theme {
  const { depth } = display;
  const isSmall = size === "strip" || size === "small";
  const isLarge = size === "large";
  return {
    size,
    font: isSmall ? "tiny" : "body",
    smallFont: "tiny",
    titleFont: isLarge ? "heading" : isSmall ? "tiny" : "body",
    rowHeight: isSmall ? 8 : 12,
    gap: isLarge ? 4 : isSmall ? 1 : 2,
    radius: isLarge ? 3 : isSmall ? 1 : 2,
    foreground: 15,
    muted: depth === 1 ? 15 : 9,
    faint: depth === 1 ? 8 : 3,
    cursor: depth === 1 ? "bar" : "marker",
    animationMs: 160,
  };
}

/**
 * The theme in force here, for widgets of your own.
 *
 * @example
 * ```tsx
 * import { Text, useTheme } from "glowworm";
 *
 * export default function Caption() {
 *   const { smallFont, muted } = useTheme();
 *   return <Text font={smallFont} color={muted}>Outside</Text>;
 * }
 * ```
 * @category Theme
 */
export function useTheme(): Theme {
  const display = useDisplay();
  const overrides = useContext(Overrides);
  const measure = useMeasureText();
  return useMemo(() => {
    const defaults = defaultsFor(display, overrides.size);
    const lineHeight = (font: Theme["font"] = defaults.font): number => measure("", { font }).height;
    const rowHeight = defaults.rowHeight + lineHeight(overrides.font) - lineHeight();
    return { ...defaults, rowHeight, ...overrides };
  }, [overrides]);
}

/**
 * Props of {@link ThemeProvider}.
 *
 * @category Theme
 */
export interface ThemeProviderProps {
  /** What to change. The rest is inherited. */
  theme: Partial<Theme>;
  /** The widgets that it applies to. */
  children?: Children;
}

/**
 * Changes part of the theme for the widgets inside it.
 *
 * @example
 * ```tsx
 * import { Menu, ThemeProvider } from "glowworm";
 *
 * export default () => (
 *   <ThemeProvider theme={{ cursor: "bar", animationMs: 0 }}>
 *     <Menu title="Power">
 *       <Menu.Action label="Restart" onSelect={() => console.log("Restarting")} />
 *     </Menu>
 *   </ThemeProvider>
 * );
 * ```
 * @category Theme
 */
export function ThemeProvider({ theme, children }: ThemeProviderProps): Children {
  checkTheme(theme, Object.keys(defaultsFor(useDisplay())));
  const inherited = useContext(Overrides);
  const given = Object.entries(theme).filter(([, value]) => value !== undefined);
  const merged = useMemo(() => ({ ...inherited, ...Object.fromEntries(given) }), [inherited, ...given.flat()]);
  return <Overrides.Provider value={merged}>{children}</Overrides.Provider>;
}

function checkTheme(theme: Partial<Theme>, names: readonly string[]): void {
  checkKeys("A theme", theme, names);
  checkChoice("theme.size", theme.size ?? "small", ["strip", "small", "medium", "large"]);
  checkChoice("theme.cursor", theme.cursor ?? "bar", ["bar", "marker"]);
  checkNumber("theme.rowHeight", theme.rowHeight ?? 1, { min: 1, whole: true });
  for (const name of ["gap", "radius", "animationMs"] as const) {
    checkNumber(`theme.${name}`, theme[name] ?? 0, { min: 0 });
  }
  for (const name of ["foreground", "muted", "faint"] as const) {
    checkNumber(`theme.${name}`, theme[name] ?? 0, { min: 0, max: 15 });
  }
}
