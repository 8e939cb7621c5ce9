export type { EditProps, ValueProps } from "./binding.ts";
export { Button, type ButtonProps } from "./button.tsx";
export type { ControlProps } from "./control.tsx";
export { Slider, type SliderProps } from "./slider.tsx";
export { Checkbox, type CheckboxProps, Switch, type SwitchProps } from "./toggles.tsx";
export type { NumberProps } from "./use-number.ts";
