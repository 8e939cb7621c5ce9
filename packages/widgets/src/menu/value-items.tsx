import { checkKeys } from "@glowworm/errors";
import type { Children } from "@glowworm/renderer";
import { useToggle, type ValueProps } from "../controls/binding.ts";
import { type NumberProps, useNumber } from "../controls/use-number.ts";
import { usePage } from "./context.ts";
import { type MenuRowProps, ROW_PROPS, Row } from "./row.tsx";

/**
 * Props of `Menu.Toggle`.
 *
 * @category Menus
 */
export interface MenuToggleProps extends MenuRowProps, ValueProps<boolean> {}

/** From this width, a toggle has room for a switch beside its word. */
const WIDE = 120;

/** A row that select turns on and off. */
export function MenuToggle(props: MenuToggleProps): Children {
  checkKeys("Menu.Toggle", props, [...ROW_PROPS, "value", "onChange"]);
  const { words, space } = usePage().menu;
  const [isOn, flip] = useToggle("Menu.Toggle", props);
  const state = isOn ? "on" : "off";
  return <Row {...props} value={words[state]} trailing={space.width >= WIDE ? state : undefined} onSelect={flip} />;
}

/**
 * Props of `Menu.Number`.
 *
 * @category Menus
 */
export interface MenuNumberProps extends MenuRowProps, NumberProps {
  /** Also shows the value as a bar. Default false. */
  bar?: boolean;
}

const NUMBER_PROPS = [...ROW_PROPS, "value", "onChange", "preview", "min", "max", "step", "unit", "format", "bar"];

/** A row with a number that is edited in place. */
export function MenuNumber(props: MenuNumberProps): Children {
  checkKeys("Menu.Number", props, NUMBER_PROPS);
  const { edit, text, track } = useNumber("Menu.Number", props);
  return (
    <Row {...props} value={text} track={props.bar ? track : undefined} editing={edit.isOpen} onSelect={edit.open} />
  );
}
