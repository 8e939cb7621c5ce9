import {
  type Children,
  type Context,
  createContext,
  type LayoutProps,
  type MaybeSignal,
  unwrap,
  useContext,
  useFocus,
  useInput,
  useMeasureText,
} from "@glowworm/renderer";
import type { LineProps } from "../line/line.tsx";
import { LAYOUT_RULES } from "../props/check-props.ts";
import { ANYTHING, BOOLEAN, type Rules, TEXT } from "../props/rules.ts";
import { useTheme } from "../theme/index.ts";

/** What every control takes. */
export interface ControlProps extends LayoutProps {
  /** Its text. */
  label?: MaybeSignal<string | undefined>;
  /** The name of an {@link Icon}, or an element, to stand before the label. */
  icon?: Children;
  /** Dims it, or on a 1-bit panel gives it a padlock, and leaves it out of the focus order. */
  disabled?: MaybeSignal<boolean>;
  /** Takes the focus when it first appears. */
  autoFocus?: boolean;
}

/** The rules of {@link ControlProps}. */
export const CONTROL_RULES: Rules<ControlProps> = {
  ...LAYOUT_RULES,
  label: TEXT,
  icon: ANYTHING,
  disabled: ANYTHING,
  autoFocus: BOOLEAN,
};

/** True inside a custom menu row, where a control only shows its value: with the focus it would block the menu. */
export const ShowOnly: Context<boolean> = createContext(false);

/** Gives a control the focus and `select`, and returns the props of the line that shows it. */
export function useControl(
  { label, icon, disabled, autoFocus, ...layout }: ControlProps,
  onSelect: () => void,
): LineProps {
  const { font, rowHeight } = useTheme();
  const isDisabled = Boolean(unwrap(disabled));
  const { focused } = useFocus({ autoFocus, disabled: useContext(ShowOnly) || isDisabled });
  useInput((action) => {
    if (action === "select") onSelect();
    return action === "select";
  });
  const minHeight = Math.min(useMeasureText()("", { font }).height, rowHeight);
  const size = { height: rowHeight, minHeight, maxWidth: "100%", flexShrink: 1 } as const;
  return { font, label, icon, focused, disabled: isDisabled, layout: { ...size, ...layout } };
}
