import { Box, type Children, type LayoutProps } from "@glowworm/renderer";
import { hasOwnSize } from "./viewport.tsx";

/**
 * Takes up the spare room in a row or a column, and so pushes its siblings apart. Given a `width` or a `height`,
 * it is a fixed space instead.
 *
 * @example
 * ```tsx
 * import { Box, Spacer, Text } from "glowworm";
 *
 * export default () => (
 *   <Box flexDirection="row">
 *     <Text>Fan</Text>
 *     <Spacer />
 *     <Text>On</Text>
 *   </Box>
 * );
 * ```
 * @category Structure
 */
export function Spacer(layout: LayoutProps): Children {
  return <Box flexGrow={hasOwnSize(layout) ? 0 : 1} {...layout} />;
}
