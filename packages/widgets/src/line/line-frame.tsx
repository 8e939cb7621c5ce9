import { Box, type Children, type LayoutProps, useMeasureText } from "@glowworm/renderer";
import { type Theme, useTheme } from "../theme/index.ts";
import { Mark } from "./mark.tsx";

/** Props of {@link LineFrame}. */
export interface LineFrameProps {
  font: Theme["font"];
  focused: boolean;
  /** While a value is edited, the highlight moves from the row to the value. */
  editing?: boolean;
  layout: LayoutProps;
  children?: Children;
}

/** The space between the parts of a row, and between its text and the edge of its box. */
export function spaceFor({ capHeight }: { capHeight: number }): number {
  return Math.floor(capHeight / 2);
}

/** A row with the theme's cursor. A marker changes nothing but its own few pixels, which keeps a step cheap. */
export function LineFrame({ font, focused, editing = false, layout, children }: LineFrameProps): Children {
  const { cursor, radius, foreground } = useTheme();
  const { height, capHeight } = useMeasureText()("", { font });
  const space = spaceFor({ capHeight });
  return (
    <Box
      flexDirection="row"
      alignItems="center"
      gap={space}
      paddingLeft={cursor === "bar" ? space : 0}
      paddingRight={editing ? 0 : space}
      // Capitals that cannot be centred exactly go above the middle, which leaves room for descenders.
      paddingBottom={1 - ((height - capHeight) % 2)}
      radius={cursor === "bar" && focused ? Math.min(radius, space) : undefined}
      inverted={cursor === "bar" && focused && !editing}
      {...layout}
    >
      {cursor === "marker" && <Mark name="cursor" font={font} color={focused ? foreground : 0} />}
      {children}
    </Box>
  );
}
