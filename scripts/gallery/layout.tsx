import { Box, Text } from "glowworm";
import type { GalleryEntry } from "./entry.ts";

/** The pictures of the layout guide. */
export const entries: GalleryEntry[] = [
  {
    name: "layout",
    element: () => (
      <Box flexGrow={1} gap={1}>
        <Box flexDirection="row" justifyContent="space-between" paddingX={2} inverted>
          <Text>Tank</Text>
          <Text>72%</Text>
        </Box>
        <Box flexDirection="row" flexGrow={1} border={1} radius={3} padding={1} overflow="hidden">
          <Box width="72%" background={8} radius={1} />
        </Box>
      </Box>
    ),
  },
];
