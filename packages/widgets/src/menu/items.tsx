import { checkKeys, checkNumber } from "@glowworm/errors";
import { Box, type Children, type MaybeSignal, unwrap, useComputed, useEffect, useSignal } from "@glowworm/renderer";
import { ShowOnly } from "../controls/control.tsx";
import { LineFrame, readText } from "../controls/line.tsx";
import { useHandler } from "../controls/use-handler.ts";
import { usePage } from "./context.ts";
import { InnerPage } from "./inner-page.tsx";
import { type MenuRowProps, ROW_PROPS, Row, useRow } from "./row.tsx";

/**
 * Props of `Menu.Label`.
 *
 * @category Menus
 */
export interface MenuLabelProps extends Omit<MenuRowProps, "disabled"> {
  /** Shown at the right. */
  value?: MaybeSignal<string | number>;
}

/** A row that is only read. */
export function MenuLabel(props: MenuLabelProps): Children {
  checkKeys("Menu.Label", props, ["label", "icon", "value"]);
  return <Row {...props} kind="text" passive />;
}

/**
 * Props of `Menu.Action`.
 *
 * @category Menus
 */
export interface MenuActionProps extends MenuRowProps {
  /** Shown at the right. */
  value?: MaybeSignal<string | number>;
  /** Called when select is pressed on it. */
  onSelect?: () => unknown;
}

/** A row that calls a function. */
export function MenuAction(props: MenuActionProps): Children {
  checkKeys("Menu.Action", props, [...ROW_PROPS, "value", "onSelect"]);
  return <Row {...props} onSelect={useHandler("The onSelect of a Menu.Action", props.onSelect)} />;
}

/**
 * Props of `Menu.Back`.
 *
 * @category Menus
 */
export interface MenuBackProps extends Partial<MenuRowProps> {
  /** Called when select is pressed on it, before the page is left. */
  onSelect?: () => unknown;
}

/** A row that does what `back` does. */
export function MenuBack(props: MenuBackProps): Children {
  checkKeys("Menu.Back", props, [...ROW_PROPS, "onSelect"]);
  const { menu, leave } = usePage();
  const notify = useHandler("The onSelect of a Menu.Back", props.onSelect);
  const select = (): void => {
    notify();
    leave();
  };
  const label = props.label ?? menu.words.back;
  return <Row {...props} kind="back" leading={props.icon ? undefined : "back"} label={label} onSelect={select} />;
}

/**
 * Props of `Menu.Submenu`.
 *
 * @category Menus
 */
export interface MenuSubmenuProps extends MenuRowProps {
  /** The title of its page. By default the label; `""` for none. */
  title?: MaybeSignal<string>;
  /** Shown at the right. */
  value?: MaybeSignal<string | number>;
  /** Its items. They are mounted only while it is open. */
  children?: Children;
}

/** A row that opens a page of further items. */
export function MenuSubmenu({ children, ...props }: MenuSubmenuProps): Children {
  checkKeys("Menu.Submenu", props, [...ROW_PROPS, "title", "value"]);
  const isOpen = useSignal(false);
  const setOpen = (open: boolean) => (): void => {
    isOpen.value = open;
  };
  useEffect(setOpen(false), [Boolean(unwrap(props.disabled))]);
  return (
    <>
      <Row {...props} trailing="forward" opens onSelect={setOpen(true)} />
      {isOpen.value && (
        <InnerPage title={readText("A title", props.title ?? props.label)} leave={setOpen(false)}>
          {children}
        </InnerPage>
      )}
    </>
  );
}

/** A row with a rule through it. */
export function MenuSeparator(props: object): Children {
  checkKeys("Menu.Separator", props, []);
  const { menu, geometry } = usePage();
  const { onLayout } = useRow({ kind: "inert" }, () => (
    <Box
      height={1}
      marginX={2}
      marginTop={Math.floor((geometry.rowHeight - 1) / 2)}
      background={menu.space.theme.faint}
    />
  ));
  return <Box height={geometry.rowHeight} onLayout={onLayout} />;
}

/**
 * Props of `Menu.Item`.
 *
 * @category Menus
 */
export interface MenuItemProps {
  /** Called when select is pressed on it. */
  onSelect?: () => unknown;
  /** Makes the cursor skip it. */
  disabled?: MaybeSignal<boolean>;
  /** Its height in rows, as far as the menu has them. Default 1. */
  rows?: number;
  /** What it shows, side by side; or a function that is told whether the cursor is on it. */
  children?: Children | ((state: { focused: boolean }) => Children);
}

/** A row of the author's own design. It is drawn in place, so its content keeps its state and the author's contexts. */
export function MenuItem({ children, ...props }: MenuItemProps): Children {
  checkKeys("Menu.Item", props, ["onSelect", "disabled", "rows"]);
  const { menu, list, geometry, shown } = usePage();
  const { font, rowHeight, viewport } = geometry;
  const rows = checkNumber("The rows of a Menu.Item", props.rows ?? 1, { min: 1, whole: true });
  const onSelect = useHandler("The onSelect of a Menu.Item", props.onSelect);
  const { entry, onLayout } = useRow({ kind: unwrap(props.disabled) ? "inert" : "item", onSelect });
  const isShown = useComputed(() => shown.value.includes(entry)).value;
  const focused = useComputed(() => list.cursor.value === entry && menu.focused.value).value;
  const height = Math.min(rows * rowHeight, viewport);
  return (
    <Box height={height} overflow="hidden" onLayout={onLayout}>
      <LineFrame font={font} focused={focused} layout={{ height, display: isShown ? "flex" : "none" }}>
        <ShowOnly.Provider value={true}>
          {typeof children === "function" ? children({ focused }) : children}
        </ShowOnly.Provider>
      </LineFrame>
    </Box>
  );
}
