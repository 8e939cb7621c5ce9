import type { Rectangle } from "@glowworm/core";
import { Box, type Children, type LayoutProps, useDisplay } from "@glowworm/renderer";

/** Props of {@link Viewport}. */
export interface ViewportProps {
  /** The widget's own layout props. */
  layout: LayoutProps;
  /** The height that would show everything. */
  contentHeight: number;
  /** Hears the size of the window, which is inside any padding. */
  onLayout: (area: Rectangle) => void;
  /** Positioned absolutely, so that they cannot change the window's size. */
  children?: Children;
}

/** Whether the user has said how large a widget is. */
export function hasOwnSize({ width, height, flexBasis }: LayoutProps): boolean {
  return (width ?? height ?? flexBasis) !== undefined;
}

/** The layout of a widget that, unless it is given a size, takes the spare room and gives way to its siblings. */
export function filling(layout: LayoutProps): LayoutProps {
  if (hasOwnSize(layout)) return layout;
  return { flexGrow: 1, flexShrink: 1, flexBasis: layout.flexGrow ? 0 : undefined, ...layout };
}

/**
 * A clipped window on content of any height. In a parent that is sized by its children, it is as high as its
 * content, up to half the display.
 */
export function Viewport({ layout, contentHeight, onLayout, children }: ViewportProps): Children {
  const half = Math.floor(useDisplay().height / 2);
  const natural = Math.min(contentHeight, half);
  return (
    <Box {...filling(layout)}>
      <Box flexGrow={1} flexShrink={1} flexBasis={natural} overflow="hidden" onLayout={onLayout}>
        {children}
      </Box>
    </Box>
  );
}
