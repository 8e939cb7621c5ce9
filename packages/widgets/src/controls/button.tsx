import { Box, type Children, unwrap, useDisplay, useMeasureText } from "@glowworm/renderer";
import { disabledLevel } from "../line/line.tsx";
import { spaceFor } from "../line/line-frame.tsx";
import { LineIcon } from "../line/line-icon.tsx";
import { Mark } from "../line/mark.tsx";
import { Marquee } from "../line/marquee.tsx";
import { checkProps } from "../props/check-props.ts";
import { ANYTHING, FUNCTION, type Rules } from "../props/rules.ts";
import { useHandler } from "../props/use-handler.ts";
import { useSize } from "../sizing/use-size.ts";
import { useTheme } from "../theme/index.ts";
import { CONTROL_RULES, type ControlProps, useControl } from "./control.tsx";

/**
 * Props of {@link Button}.
 *
 * @category Controls
 */
export interface ButtonProps extends ControlProps {
  /** Called when select is pressed on it. */
  onSelect?: () => unknown;
  /** Its text, if `label` is not given. */
  children?: Children;
}

const RULES: Rules<ButtonProps> = { ...CONTROL_RULES, onSelect: FUNCTION, children: ANYTHING };

/**
 * An outlined label that is filled while it has the focus.
 *
 * @example
 * ```tsx
 * import { Box, Button } from "glowworm";
 *
 * export default () => (
 *   <Box flexDirection="row" gap={2}>
 *     <Button label="Start" onSelect={() => console.log("Started")} />
 *     <Button label="Stop" onSelect={() => console.log("Stopped")} />
 *   </Box>
 * );
 * ```
 * @category Controls
 */
export function Button(props: ButtonProps): Children {
  checkProps("Button", props, RULES);
  const { onSelect, children, ...control } = props;
  const theme = useTheme();
  const { depth } = useDisplay();
  const select = useHandler(onSelect);
  const { font, label, icon, focused, disabled, layout } = useControl(control, select);
  const { height, capHeight } = useMeasureText()("", { font });
  const size = useSize();
  const color = disabled ? disabledLevel(theme) : theme.foreground;
  const space = spaceFor({ capHeight });
  const text = unwrap(label) ?? children;
  // In a strip no taller than its text, an outline would touch the letters.
  const isOutlined = !focused && size.height >= height + 2;
  return (
    <Box {...layout} height={control.height ?? Math.max(theme.rowHeight, height + 2)} onLayout={size.onLayout}>
      <Box
        flexDirection="row"
        flexGrow={1}
        justifyContent="center"
        alignItems="center"
        gap={space}
        paddingX={isOutlined ? space : space + 1}
        border={isOutlined ? 1 : 0}
        borderColor={disabled ? color : theme.muted}
        radius={theme.radius}
        inverted={focused}
      >
        <LineIcon icon={icon} font={font} color={color} />
        {text !== undefined && (
          <Marquee font={font} color={color} active={focused}>
            {text}
          </Marquee>
        )}
        {disabled && depth === 1 && <Mark name="lock" font={font} color={color} />}
      </Box>
    </Box>
  );
}
