import { checkNumber, invalidOption } from "@glowworm/errors";
import {
  Box,
  type Children,
  type LayoutProps,
  type MaybeSignal,
  Text,
  unwrap,
  useComputed,
  useFocus,
  useInput,
  useMemo,
} from "@glowworm/renderer";
import { Line, LineFrame } from "../controls/line.tsx";
import { useHandler } from "../controls/use-handler.ts";
import { useSize } from "../sizing/use-size.ts";
import { useTheme } from "../theme/index.ts";
import { DIRECTIONS } from "./directions.ts";
import { SCROLLBAR_ROOM, Scrollbar } from "./scrollbar.tsx";
import { useGlide } from "./use-glide.ts";
import { useIndex } from "./use-index.ts";
import { Viewport } from "./viewport.tsx";

/**
 * Props of {@link List}.
 *
 * @category Structure
 */
export interface ListProps<Item> extends LayoutProps {
  /** What to list. Only those on the glass are looked at. */
  items?: MaybeSignal<readonly Item[]>;
  /** In place of `items`, the number of rows. Each row's item is then its index. */
  count?: MaybeSignal<number>;
  /** The index of the cursor's row. A writable signal is bound both ways. Without it, the list keeps its own. */
  selected?: MaybeSignal<number>;
  /** Called with the new index when the user moves the cursor. */
  onChange?: (index: number) => unknown;
  /** Called when select is pressed on a row. Without it, select bubbles. */
  onSelect?: (item: Item, index: number) => unknown;
  /** The height of every row. The default is the theme's. */
  rowHeight?: number;
  /** Whether the cursor goes round at the ends, as in a {@link Menu}. */
  wrap?: boolean;
  /** Set to false for no scrollbar. By default there is one when the rows do not fit. */
  scrollbar?: boolean;
  /** What to say while there are no rows. */
  placeholder?: MaybeSignal<string>;
  /** Takes the focus when it first appears. */
  autoFocus?: boolean;
  /** Makes a row: a label, or elements that stand side by side. By default the item itself is shown. */
  children?: (item: Item, index: number, state: { focused: boolean }) => Children;
}

/** With this many rows on show, the list scrolls one row ahead of the cursor. */
const ROWS_TO_LOOK_AHEAD = 4;

/**
 * Rows of equal height with a cursor. Only the rows on the glass exist, so 100,000 cost what 100 do.
 *
 * @example
 * ```tsx
 * import { List } from "glowworm";
 *
 * export default () => (
 *   <List count={100_000} onSelect={(index) => console.log("Playing", index)}>
 *     {(index) => `Track ${index + 1}`}
 *   </List>
 * );
 * ```
 * @category Structure
 */
export function List<Item = number>(props: ListProps<Item>): Children {
  const theme = useTheme();
  const { items, count, selected, onChange, onSelect, wrap, placeholder, autoFocus, ...rest } = props;
  const { rowHeight = theme.rowHeight, scrollbar = true, children = (item) => item as Children, ...layout } = rest;
  if (typeof children !== "function") throw invalidOption("The child of a List", children, "Use (item) => a row.");
  checkNumber("The rowHeight of a List", rowHeight, { min: 1, whole: true });
  const [total, itemAt] = readItems(unwrap(items), unwrap(count));
  const [cursor, setCursor] = useIndex("List", total, selected, onChange);
  const select = useHandler("The onSelect of a List", onSelect);
  const { focused } = useFocus({
    autoFocus,
    disabled: total === 0,
    // A cursor that left by one end comes back at the nearer one.
    onEnter: (step) => (cursor === 0 || cursor === total - 1) && setCursor(step === 1 ? 0 : total - 1),
  });
  useInput((action) => {
    if (action === "select" && onSelect) {
      select(itemAt(cursor), cursor);
      return true;
    }
    const direction = DIRECTIONS[action];
    if (!direction) return false;
    const isInside = cursor + direction >= 0 && cursor + direction < total;
    // One button has only `next`, so that must always go round. It bubbles too, and so moves the focus on.
    const wraps = action === "next" || (wrap ?? action === "previous");
    if (isInside || wraps) setCursor((cursor + direction + total) % total);
    return isInside || (wraps && (action === "down" || action === "up"));
  });

  const { width, height, onLayout } = useSize();
  const rows = Math.max(Math.floor(height / rowHeight), 1);
  const viewport = Math.min(rows * rowHeight, height);
  const margin = rows >= ROWS_TO_LOOK_AHEAD ? 1 : 0;
  const view = useMemo(() => ({ top: 0 }), []);
  if (height > 0) {
    view.top = Math.max(Math.min(Math.max(view.top, cursor + margin + 1 - rows), cursor - margin, total - rows), 0);
  }
  const position = useGlide(view.top * rowHeight, Math.min(2 * rowHeight, viewport));
  const first = useComputed(() => Math.floor(position.value / rowHeight)).value;
  // Layout is in 32-bit floats, so rows are placed from the first one on show and never from the top of the list.
  const scrollY = useComputed(() => position.value % rowHeight);
  const hasScrollbar = scrollbar && total > rows && width > 8 * SCROLLBAR_ROOM;
  const room = width - (hasScrollbar ? SCROLLBAR_ROOM : 0);
  const shown = height > 0 ? Math.max(Math.min(rows + 1, total - first), 0) : 0;

  const row = (index: number): Children => {
    const frame = { font: theme.font, focused: focused && index === cursor, layout: { height: rowHeight } };
    const content = children(itemAt(index), index, { focused: frame.focused });
    if (typeof content !== "object") return <Line key={index} {...frame} room={room} label={String(content ?? "")} />;
    return (
      <LineFrame key={index} {...frame}>
        {content}
      </LineFrame>
    );
  };
  return (
    <Viewport layout={layout} contentHeight={Math.max(total, 1) * rowHeight} onLayout={onLayout}>
      <Box position="absolute" width={room} height={viewport} overflow="hidden" scrollY={scrollY}>
        {Array.from({ length: shown }, (_, offset) => row(first + offset))}
        {total === 0 && (
          <Text font={theme.font} color={theme.muted} textAlign="center" marginY="auto">
            {placeholder}
          </Text>
        )}
      </Box>
      {hasScrollbar && <Scrollbar viewport={viewport} content={total * rowHeight} offset={position} />}
    </Viewport>
  );
}

function readItems<Item>(
  items: readonly Item[] | undefined,
  count: number | undefined,
): [total: number, itemAt: (index: number) => Item] {
  if (items === undefined && count !== undefined) {
    return [checkNumber("The count of a List", count, { min: 0, max: 2 ** 32, whole: true }), (index) => index as Item];
  }
  if (Array.isArray(items) && count === undefined) return [items.length, (index) => items[index]];
  throw invalidOption("The items of a List", items, "Give either an array as items or a number as count.");
}
