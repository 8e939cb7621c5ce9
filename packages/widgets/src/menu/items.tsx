import { Box, type Children, type MaybeSignal, unwrap, useComputed, useEffect, useSignal } from "@glowworm/renderer";
import { ShowOnly } from "../controls/control.tsx";
import { LineFrame } from "../line/line-frame.tsx";
import { checkProps } from "../props/check-props.ts";
import { ANYTHING, FUNCTION, type Rules, TEXT, within } from "../props/rules.ts";
import { readText } from "../props/text.ts";
import { useHandler } from "../props/use-handler.ts";
import { usePage } from "./context.ts";
import { InnerPage } from "./inner-page.tsx";
import { type MenuRowProps, ROW_RULES, Row, useRow } from "./row.tsx";

/**
 * Props of `Menu.Label`.
 *
 * @category Menus
 */
export interface MenuLabelProps extends Omit<MenuRowProps, "disabled"> {
  /** Shown at the right. */
  value?: MaybeSignal<string | number | undefined>;
}

const LABEL_RULES: Rules<MenuLabelProps> = { label: TEXT, icon: ANYTHING, value: TEXT };

/** A row that is only read. */
export function MenuLabel(props: MenuLabelProps): Children {
  checkProps("Menu.Label", props, LABEL_RULES);
  return <Row {...props} kind="text" passive />;
}

/**
 * Props of `Menu.Action`.
 *
 * @category Menus
 */
export interface MenuActionProps extends MenuRowProps {
  /** Shown at the right. */
  value?: MaybeSignal<string | number | undefined>;
  /** Called when select is pressed on it. */
  onSelect?: () => unknown;
}

const ACTION_RULES: Rules<MenuActionProps> = { ...ROW_RULES, value: TEXT, onSelect: FUNCTION };

/** A row that calls a function. */
export function MenuAction(props: MenuActionProps): Children {
  checkProps("Menu.Action", props, ACTION_RULES);
  return <Row {...props} onSelect={useHandler(props.onSelect)} />;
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

const BACK_RULES: Rules<MenuBackProps> = { ...ROW_RULES, onSelect: FUNCTION };

/** A row that does what `back` does. */
export function MenuBack(props: MenuBackProps): Children {
  checkProps("Menu.Back", props, BACK_RULES);
  const { menu, leave } = usePage();
  const notify = useHandler(props.onSelect);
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
  title?: MaybeSignal<string | undefined>;
  /** Shown at the right. */
  value?: MaybeSignal<string | number | undefined>;
  /** Its items. They are mounted only while it is open. */
  children?: Children;
}

const SUBMENU_RULES: Rules<MenuSubmenuProps> = { ...ROW_RULES, title: TEXT, value: TEXT, children: ANYTHING };

/** A row that opens a page of further items. */
export function MenuSubmenu(props: MenuSubmenuProps): Children {
  checkProps("Menu.Submenu", props, SUBMENU_RULES);
  const { children, title, ...row } = props;
  const isOpen = useSignal(false);
  const setOpen = (open: boolean) => (): void => {
    isOpen.value = open;
  };
  useEffect(setOpen(false), [Boolean(unwrap(props.disabled))]);
  return (
    <>
      <Row {...row} trailing="forward" opens onSelect={setOpen(true)} />
      {isOpen.value && (
        <InnerPage title={readText(title ?? props.label)} leave={setOpen(false)}>
          {children}
        </InnerPage>
      )}
    </>
  );
}

/** A row with a rule through it. */
export function MenuSeparator(props: object): Children {
  checkProps("Menu.Separator", props, {});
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

const ITEM_RULES: Rules<MenuItemProps> = {
  onSelect: FUNCTION,
  disabled: ANYTHING,
  rows: within({ min: 1, whole: true }),
  children: ANYTHING,
};

/** A row of the author's own design. It is drawn in place, so its content keeps its state and the author's contexts. */
export function MenuItem(props: MenuItemProps): Children {
  checkProps("Menu.Item", props, ITEM_RULES);
  const { rows = 1, children } = props;
  const { menu, list, geometry, shown } = usePage();
  const { font, rowHeight, viewport } = geometry;
  const onSelect = useHandler(props.onSelect);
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
