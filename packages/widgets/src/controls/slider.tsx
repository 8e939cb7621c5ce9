import { type Children, useInput } from "@glowworm/renderer";
import { type ControlProps, useControl } from "./control.tsx";
import { Line } from "./line.tsx";
import { stepsOf } from "./use-edit-input.ts";
import { type NumberProps, useNumber } from "./use-number.ts";

/**
 * Props of {@link Slider}.
 *
 * @category Controls
 */
export interface SliderProps extends ControlProps, NumberProps {
  /** Set to false to show the track without the number. Default true. */
  showValue?: boolean;
}

/**
 * A number on a track. Left and right set it at once. Select starts an edit, as in `Menu.Number`, so that an encoder
 * or one button can set it too.
 *
 * @example
 * ```tsx
 * import { Slider, signal } from "glowworm";
 *
 * const volume = signal(40);
 *
 * export default () => <Slider label="Volume" value={volume} step={5} unit="%" preview />;
 * ```
 * @category Controls
 */
export function Slider(props: SliderProps): Children {
  const { value, onChange, preview, min, max, step, unit, format, showValue = true, ...control } = props;
  const { edit, nudge, text, track } = useNumber("Slider", props);
  const line = useControl(control, edit.open);
  useInput((action, detail) => {
    if (action !== "left" && action !== "right") return false;
    nudge(stepsOf(action, detail));
    return true;
  });
  return <Line {...line} editing={edit.isOpen} track={track} value={showValue || edit.isOpen ? text : undefined} />;
}
