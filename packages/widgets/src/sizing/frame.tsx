import { Box, type Children, type LayoutProps, useDisplay, useMemo } from "@glowworm/renderer";
import { useTheme } from "../theme/index.ts";
import { withDefaultSize } from "./default-size.ts";
import type { Size } from "./geometry.ts";

interface FrameProps {
  /** The user's flexbox props. */
  layout: LayoutProps;
  /** The size to have where nothing else decides. By default, half the display's each way. */
  natural?: Partial<Size>;
  /** The height that would show everything, if that may be less than the default. */
  contentHeight?: number;
  /** Whether to take up spare room unless given a size. */
  fills?: boolean;
  /** Hears the size inside any padding. */
  onLayout: (size: Size) => void;
  /** Placed absolutely, so that they have no say in the size. */
  children?: Children;
}

/**
 * Equal shares of a parent can round to sizes a pixel apart, and twins would then choose different faces. A box this
 * many times as large tells the size before rounding.
 */
const MAGNIFICATION = 16;
const MAGNIFIED = `${MAGNIFICATION * 100}%` as `${number}%`;

/** The outer box of a widget that suits its content to its size. It clips what is in it. */
export function Frame({
  layout,
  natural,
  contentHeight = Infinity,
  fills = false,
  onLayout,
  children,
}: FrameProps): Children {
  const display = useDisplay();
  const { rowHeight } = useTheme();
  const measure = useMemo(
    () => (area: Size) =>
      onLayout({ width: Math.floor(area.width / MAGNIFICATION), height: Math.floor(area.height / MAGNIFICATION) }),
    [onLayout],
  );
  return (
    <Box {...withDefaultSize(layout, fills)}>
      <Box flexGrow={1} overflow="hidden">
        <Box
          width={natural?.width ?? display.width >> 1}
          height={natural?.height ?? Math.min(Math.max(display.height >> 1, rowHeight), contentHeight)}
        />
        <Box position="absolute" width={MAGNIFIED} height={MAGNIFIED} onLayout={measure} />
        {children}
      </Box>
    </Box>
  );
}
