import type { LayoutProps } from "@glowworm/renderer";

/** Whether the user has said how large a widget is. */
export function hasOwnSize({ width, height, flexBasis, aspectRatio }: LayoutProps): boolean {
  return (width ?? height ?? flexBasis ?? aspectRatio) !== undefined;
}

/**
 * A widget's layout props with their defaults. It gives way to its siblings unless both its sides are fixed. Without a
 * size, it takes the spare room if it `fills`; and a `flexGrow` of the user's is then its whole share, whatever it holds.
 */
export function withDefaultSize(layout: LayoutProps, fills: boolean): LayoutProps {
  const { width, height, flexGrow } = layout;
  if (hasOwnSize(layout)) return { flexShrink: width !== undefined && height !== undefined ? 0 : 1, ...layout };
  return { flexGrow: fills ? 1 : 0, flexShrink: 1, flexBasis: flexGrow ? 0 : undefined, ...layout };
}
