import { checkKeys } from "@glowworm/errors";
import {
  Box,
  type Children,
  type LayoutProps,
  type MaybeSignal,
  unwrap,
  useComputed,
  useDisplay,
  useFocus,
  useMeasureText,
  useMemo,
} from "@glowworm/renderer";
import { useHandler } from "../controls/use-handler.ts";
import { useSize } from "../sizing/use-size.ts";
import { useTheme } from "../theme/index.ts";
import type { MenuSettings, MenuWords } from "./context.ts";
import { Page } from "./page.tsx";
import { RowList } from "./row-list.ts";
import { useCursorInput } from "./use-cursor-input.ts";

/**
 * Props of {@link Menu}.
 *
 * @category Menus
 */
export interface MenuProps extends LayoutProps {
  /** Stands above the items, unless it would leave no room for one. */
  title?: MaybeSignal<string>;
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

/** The height in rows that a menu starts from when it is given neither a height nor a share of its parent. */
const USUAL_ROWS = 4;

/** The top level of a menu: its box, its focus, and what its pages share. */
export function MenuRoot(props: MenuProps): Children {
  const { title, wrap, scrollbar = true, onBack, words = {}, autoFocus, children, ...layout } = props;
  checkKeys("The words of a Menu", words, Object.keys(ENGLISH));
  const theme = useTheme();
  const display = useDisplay();
  const measure = useMeasureText();
  const { width, height, onLayout } = useSize();
  const list = useMemo(() => new RowList(), []);
  const focus = useFocus({ autoFocus, disabled: list.isIdle.value });
  const focused = useComputed(() => focus.focused);
  const heading = String(unwrap(title) ?? "");
  const leastRows = heading === "" ? 2 : 1;
  const given = Object.entries(words).filter(([, word]) => word !== undefined);
  const menu = useMemo((): MenuSettings => {
    const space = { width, height, depth: display.depth, theme, measure };
    return { space, words: { ...ENGLISH, ...Object.fromEntries(given) }, wrap, scrollbar, leastRows, focused };
  }, [width, height, theme, wrap, scrollbar, leastRows, ...given.flat()]);

  const leave = useHandler("The onBack of a Menu", onBack);
  useCursorInput(menu, list, {
    isModal: false,
    onSideways: (action) => {
      if (action !== "back" || !onBack) return false;
      leave();
      return true;
    },
  });

  const isSized = layout.flexGrow !== undefined || layout.height !== undefined;
  return (
    <Box
      flexGrow={1}
      flexShrink={1}
      flexBasis={layout.flexGrow !== undefined && layout.height === undefined ? 0 : undefined}
      maxWidth={unwrap(layout.width) === "auto" ? undefined : (layout.width as LayoutProps["maxWidth"])}
      maxHeight={unwrap(layout.height) === "auto" ? undefined : (layout.height as LayoutProps["maxHeight"])}
      {...layout}
    >
      <Box
        flexGrow={1}
        flexShrink={1}
        height={isSized ? undefined : Math.min(USUAL_ROWS * theme.rowHeight, Math.floor(display.height / 2))}
        overflow="hidden"
        onLayout={onLayout}
      >
        <Page {...{ menu, list, leave }} title={heading} leastRows={1} needsExit={onBack !== undefined}>
          {children}
        </Page>
      </Box>
    </Box>
  );
}
