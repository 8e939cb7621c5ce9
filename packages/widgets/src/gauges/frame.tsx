import type { Rectangle } from "@glowworm/core";
import { Box, type Children, type LayoutProps } from "@glowworm/renderer";

/** A width and a height. */
export interface Size {
  readonly width: number;
  readonly height: number;
}

interface FrameProps {
  /** The user's flexbox props. */
  layout: LayoutProps;
  /** The size to have where nothing else decides. */
  natural: Size;
  /** Whether to take up spare room unless given a size. */
  fills?: boolean;
  onLayout?: (area: Rectangle) => void;
  /** Placed absolutely, so that they have no say in the size. */
  children?: Children;
}

/** The outer box of a gauge. It gives way to its siblings, and clips what is in it. */
export function Frame({ layout, natural, fills = false, onLayout, children }: FrameProps): Children {
  const isSized = (layout.width ?? layout.height ?? layout.flexBasis ?? layout.aspectRatio) !== undefined;
  let defaults: LayoutProps = { flexShrink: 1, flexGrow: fills ? 1 : 0 };
  if (isSized) defaults = { flexShrink: layout.width !== undefined && layout.height !== undefined ? 0 : 1 };
  else if (layout.flexGrow) defaults = { flexShrink: 1, flexBasis: 0 };
  return (
    <Box {...defaults} {...layout}>
      <Box flexGrow={1} flexShrink={1} overflow="hidden" onLayout={onLayout}>
        <Box width={natural.width} height={natural.height} />
        {children}
      </Box>
    </Box>
  );
}

/** The props that put an element at an area of its frame. */
export function at({ x, y, width, height }: Rectangle): LayoutProps {
  return { position: "absolute", left: x, top: y, width: Math.max(width, 0), height: Math.max(height, 0) };
}

/** Where something of this length starts when it is centred in that room. */
export function centred(length: number, room: number): number {
  return Math.floor((room - length) / 2);
}
