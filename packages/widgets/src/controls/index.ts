export { Button, type ButtonProps } from "./button.tsx";
export { Slider, type SliderProps } from "./slider.tsx";
export { Checkbox, type CheckboxProps, Switch, type SwitchProps } from "./toggles.tsx";
