import type { Children } from "@glowworm/renderer";
import { useToggle, type ValueProps } from "./binding.ts";
import { type ControlProps, useControl } from "./control.tsx";
import { Line } from "./line.tsx";

/**
 * Props of {@link Checkbox}.
 *
 * @category Controls
 */
export interface CheckboxProps extends ControlProps, ValueProps<boolean> {}

/**
 * A box before a label, which select ticks and clears.
 *
 * @example
 * ```tsx
 * import { Checkbox, signal } from "glowworm";
 *
 * const repeat = signal(true);
 *
 * export default () => <Checkbox label="Repeat" value={repeat} />;
 * ```
 * @category Controls
 */
export function Checkbox({ value, onChange, ...control }: CheckboxProps): Children {
  const [isOn, flip] = useToggle("Checkbox", { value, onChange });
  return <Line {...useControl(control, flip)} leading={isOn ? "checked" : "unchecked"} />;
}

/**
 * Props of {@link Switch}.
 *
 * @category Controls
 */
export interface SwitchProps extends ControlProps, ValueProps<boolean> {}

/**
 * A switch after a label, which select turns on and off.
 *
 * @example
 * ```tsx
 * import { Switch, signal } from "glowworm";
 *
 * const pump = signal(false);
 *
 * export default () => <Switch label="Pump" value={pump} />;
 * ```
 * @category Controls
 */
export function Switch({ value, onChange, ...control }: SwitchProps): Children {
  const [isOn, flip] = useToggle("Switch", { value, onChange });
  return <Line {...useControl(control, flip)} trailing={isOn ? "on" : "off"} />;
}
