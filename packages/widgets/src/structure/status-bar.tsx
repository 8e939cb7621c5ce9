import { Box, type Children, type LayoutProps, type MaybeSignal, useDisplay } from "@glowworm/renderer";
import { useTheme } from "../theme/index.ts";
import { Divider } from "./divider.tsx";
import { Marquee } from "./marquee.tsx";

/**
 * Props of {@link StatusBar}.
 *
 * @category Structure
 */
export interface StatusBarProps extends LayoutProps {
  /** The text on the left. It ends in an ellipsis where the children need its room. */
  title?: MaybeSignal<string>;
  /** Whether there is a line underneath. By default there is, unless the display is only two rows high. */
  divider?: boolean;
  /** Icons and short texts, lined up on the right. */
  children?: Children;
}

/**
 * A strip for the top of a screen, with a title on the left and status icons on the right.
 *
 * @example
 * ```tsx
 * import { Icon, StatusBar } from "glowworm";
 *
 * export default () => (
 *   <StatusBar title="Kitchen">
 *     <Icon name="wifi" level={0.7} />
 *     <Icon name="battery" level={0.4} />
 *   </StatusBar>
 * );
 * ```
 * @category Structure
 */
export function StatusBar({ title, divider, children, ...layout }: StatusBarProps): Children {
  const { gap, rowHeight } = useTheme();
  const isRoomy = useDisplay().height > 2 * rowHeight;
  return (
    <Box {...layout}>
      <Box flexDirection="row" alignItems="center" flexGrow={1} gap={gap + 1} overflow="hidden">
        <Marquee active={false} flexGrow={1}>
          {title}
        </Marquee>
        {children}
      </Box>
      {(divider ?? isRoomy) && <Divider marginTop={Math.floor(gap / 2)} />}
    </Box>
  );
}
