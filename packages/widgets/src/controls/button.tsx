import { Box, type Children, unwrap, useDisplay, useMeasureText } from "@glowworm/renderer";
import { useSize } from "../sizing/use-size.ts";
import { Marquee } from "../structure/marquee.tsx";
import { useTheme } from "../theme/index.ts";
import { type ControlProps, useControl } from "./control.tsx";
import { disabledLevel, LineIcon } from "./line.tsx";
import { Mark } from "./mark.tsx";
import { useHandler } from "./use-handler.ts";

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
export function Button({ onSelect, children, ...control }: ButtonProps): Children {
  const theme = useTheme();
  const { depth } = useDisplay();
  const select = useHandler("The onSelect of a Button", onSelect);
  const { font, label, icon, focused, disabled, layout } = useControl(control, select);
  const { height, capHeight } = useMeasureText()("", { font });
  const size = useSize();
  const color = disabled ? disabledLevel(theme) : theme.foreground;
  const space = Math.floor(capHeight / 2);
  const text = unwrap(label) ?? children;
  // In a strip no taller than its text, an outline would touch the letters.
  const isOutlined = !focused && size.height >= height + 2;
  return (
    <Box {...layout} height={control.height ?? Math.max(theme.rowHeight, height + 2)} onLayout={size.onLayout}>
      <Box
        flexDirection="row"
        flexGrow={1}
        flexShrink={1}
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
