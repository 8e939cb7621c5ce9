import type { Rectangle } from "@glowworm/core";
import {
  Box,
  type Children,
  type MaybeSignal,
  signal,
  unwrap,
  useComputed,
  useEffect,
  useMemo,
} from "@glowworm/renderer";
import { Line, type LineProps } from "../controls/line.tsx";
import { usePage } from "./context.ts";
import type { Entry, RowKind } from "./row-list.ts";

/**
 * What every labelled menu item takes.
 *
 * @category Menus
 */
export interface MenuRowProps {
  /** Its text. If that is too long, it scrolls while the cursor is on it. */
  label: MaybeSignal<string>;
  /** The name of an {@link Icon}, or an element, to stand before the label. */
  icon?: Children;
  /** Dims it, or on a 1-bit panel gives it a padlock, and makes the cursor skip it. An open edit is cancelled. */
  disabled?: MaybeSignal<boolean>;
}

/** The names in {@link MenuRowProps}, for checking that no prop is misspelt. */
export const ROW_PROPS: readonly string[] = ["label", "icon", "disabled"];

/** What a row does. */
export interface Behaviour {
  /** Default `"item"`. */
  kind?: RowKind;
  disabled?: MaybeSignal<boolean>;
  isStart?: boolean;
  opens?: boolean;
  onSelect?: () => void;
  /** Called when the cursor comes to it. */
  onCursor?: () => void;
}

/** What {@link useRow} returns. */
export interface RowState {
  /** Whether any of it is on the glass. */
  readonly isShown: boolean;
  readonly focused: boolean;
  /** For its Box, which must be a child of the page's list. */
  readonly onLayout: (area: Rectangle) => void;
}

/** Makes the component a row of its page. It runs again only when it comes or goes from the glass or the cursor. */
export function useRow({
  kind = "item",
  disabled,
  isStart = false,
  opens = false,
  onSelect,
  onCursor,
}: Behaviour): RowState {
  const { menu, list, shownFrom, shownTo } = usePage();
  const entry = useMemo((): Entry => ({ place: signal({ top: 0, bottom: 0 }), kind, isStart, opens, select() {} }), []);
  Object.assign(entry, { kind: unwrap(disabled) ? "inert" : kind, isStart, opens, select: () => onSelect?.() });
  useEffect(() => list.touch(), [entry.kind]);
  useEffect(() => () => list.remove(entry), []);
  const isShown = useComputed(
    () => entry.place.value.bottom > shownFrom.value && entry.place.value.top < shownTo.value,
  );
  const hasCursor = useComputed(() => list.cursor.value === entry).value;
  useEffect(() => void (hasCursor && onCursor?.()), [hasCursor]);
  return {
    isShown: isShown.value,
    focused: hasCursor && menu.focused.value,
    onLayout: useMemo(() => (area: Rectangle) => list.place(entry, area.y, area.height), []),
  };
}

/** Props of {@link Row}. */
export interface RowProps extends Behaviour, Omit<LineProps, "font" | "focused" | "layout" | "disabled"> {}

/** A row of the usual kind. Off the glass it is an empty Box, which is what keeps a long menu quick. */
export function Row(props: RowProps): Children {
  const { menu, geometry } = usePage();
  const { isShown, focused, onLayout } = useRow(props);
  return (
    <Box height={geometry.rowHeight} onLayout={onLayout}>
      {isShown && (
        <Line
          {...props}
          font={geometry.font}
          room={menu.space.width}
          focused={focused}
          disabled={Boolean(unwrap(props.disabled))}
          layout={{ height: geometry.rowHeight }}
        />
      )}
    </Box>
  );
}
