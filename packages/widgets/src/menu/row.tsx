import type { Rectangle } from "@glowworm/core";
import { Box, type Children, type MaybeSignal, unwrap, useEffect, useMemo } from "@glowworm/renderer";
import { Line, type LineProps } from "../line/line.tsx";
import { ANYTHING, type Rules, TEXT } from "../props/rules.ts";
import { usePage } from "./context.ts";
import type { Behaviour, Entry, Look } from "./entry.ts";

/** What every labelled menu item takes. */
export interface MenuRowProps {
  /** Its text. If that is too long, it scrolls while the cursor is on it. */
  label: MaybeSignal<string | undefined>;
  /** The name of an {@link Icon}, or an element, to stand before the label. */
  icon?: Children;
  /** Dims it, or on a 1-bit panel gives it a padlock, and makes the cursor skip it. An open edit is cancelled. */
  disabled?: MaybeSignal<boolean>;
}

/** The rules of {@link MenuRowProps}. */
export const ROW_RULES: Rules<MenuRowProps> = { label: TEXT, icon: ANYTHING, disabled: ANYTHING };

/** Makes the component a row of its page. `onLayout` is for the Box that keeps the row's place in the list. */
export function useRow(behaviour: Behaviour, look?: Look): { entry: Entry; onLayout: (area: Rectangle) => void } {
  const { list } = usePage();
  const row = useMemo(() => {
    const entry = list.create(behaviour);
    return { entry, onLayout: (area: Rectangle) => list.place(entry, area.y, area.height) };
  }, []);
  row.entry.behaviour = behaviour;
  row.entry.look.value = look;
  useEffect(() => list.touch(), [behaviour.kind]);
  useEffect(() => () => list.remove(row.entry), []);
  return row;
}

/** Props of {@link Row}. */
export interface RowProps extends Partial<Behaviour>, Omit<LineProps, "font" | "focused" | "layout" | "disabled"> {
  disabled?: MaybeSignal<boolean>;
}

/** A row of the usual kind. It is an empty Box: the page draws the few that are on the glass. */
export function Row({ kind = "item", isStart, opens, onSelect, onCursor, ...line }: RowProps): Children {
  const { menu, geometry } = usePage();
  const { font, rowHeight: height } = geometry;
  const disabled = Boolean(unwrap(line.disabled));
  const { onLayout } = useRow({ kind: disabled ? "inert" : kind, isStart, opens, onSelect, onCursor }, (focused) => (
    <Line {...line} {...{ font, focused, disabled }} room={menu.space.width} layout={{ height }} />
  ));
  return <Box height={height} onLayout={onLayout} />;
}
