import { checkKeys } from "@glowworm/errors";
import {
  type Children,
  type LayoutProps,
  type MaybeSignal,
  useDisplay,
  useMeasureText,
  useMemo,
} from "@glowworm/renderer";
import { checkProps, LAYOUT_RULES } from "../props/check-props.ts";
import { ANYTHING, BOOLEAN, FUNCTION, type Rules, TEXT } from "../props/rules.ts";
import { readText } from "../props/text.ts";
import { Frame } from "../sizing/frame.tsx";
import { useSize } from "../sizing/use-size.ts";
import { useTheme } from "../theme/index.ts";
import type { MenuSettings, MenuWords } from "./context.ts";
import { Page } from "./page.tsx";
import { RowList } from "./row-list.ts";
import { useTopLevel } from "./use-top-level.ts";

/**
 * Props of {@link Menu}.
 *
 * @category Menus
 */
export interface MenuProps extends LayoutProps {
  /** Stands above the items, unless it would take the room that they need. */
  title?: MaybeSignal<string | undefined>;
  /**
   * Whether the cursor goes round at the ends. By default `next` and `previous` do, and `up` and `down` stop. `next`
   * goes round whatever this says, since one button has no other way back to the top.
   */
  wrap?: boolean;
  /** Set to false for no scrollbar. By default there is one when the items do not fit. */
  scrollbar?: boolean;
  /** Called for `back` at the top level, which otherwise bubbles. With it, the top level gets a Back row too. */
  onBack?: () => unknown;
  /** Replaces words that the menu supplies by itself, such as "Back" and "On". */
  words?: Partial<MenuWords>;
  /** Takes the focus when it first appears. */
  autoFocus?: boolean;
  /** Its items, in any fragments, arrays, conditions, signals and components. */
  children?: Children;
}

const ENGLISH: MenuWords = {
  back: "Back",
  on: "On",
  off: "Off",
  done: "OK",
  cancel: "Cancel",
  delete: "Del",
  space: "Space",
};

const RULES: Rules<MenuProps> = {
  ...LAYOUT_RULES,
  title: TEXT,
  wrap: BOOLEAN,
  scrollbar: BOOLEAN,
  onBack: FUNCTION,
  words: ANYTHING,
  autoFocus: BOOLEAN,
  children: ANYTHING,
};

/** The top level of a menu: its box, its focus, and what its pages share. */
export function MenuRoot(props: MenuProps): Children {
  checkProps("Menu", props, RULES);
  const { title, wrap, scrollbar = true, onBack, words = {}, autoFocus, children, ...layout } = props;
  checkKeys("The words of a Menu", words, Object.keys(ENGLISH));
  const theme = useTheme();
  const display = useDisplay();
  const measure = useMeasureText();
  const { width, height, onLayout } = useSize();
  const list = useMemo(() => new RowList(), []);
  const { focused, leave, needsExit } = useTopLevel(list, { wrap, onBack, autoFocus });
  const heading = readText(title);
  // A strip has only two rows, so an author who gives it a title means to spend one of them.
  const leastRows = theme.size === "strip" && heading !== "" ? 1 : 2;
  const given = Object.entries(words).filter(([, word]) => word !== undefined);
  const menu = useMemo((): MenuSettings => {
    const space = { width, height, depth: display.depth, theme, measure };
    return { space, words: { ...ENGLISH, ...Object.fromEntries(given) }, wrap, scrollbar, leastRows, focused };
  }, [width, height, theme, wrap, scrollbar, leastRows, ...given.flat()]);

  return (
    <Frame layout={layout} fills onLayout={onLayout}>
      {width + height > 0 && (
        <Page {...{ menu, list, leave, needsExit }} title={heading}>
          {children}
        </Page>
      )}
    </Frame>
  );
}
