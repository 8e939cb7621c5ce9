import { Box, type Children, Text } from "glowworm";

const BRANCHES = 4;

function times<Item>(count: number, make: (index: number) => Item): Item[] {
  return Array.from({ length: count }, (_, index) => make(index));
}

function branch(nodes: number, first?: Children): Children {
  if (nodes === 1) return first ?? <Text>Leaf</Text>;
  const shares = times(BRANCHES, (index) => Math.floor((nodes - 1 + index) / BRANCHES)).filter(Boolean);
  return <Box>{shares.map((share, index) => branch(share, index === 0 ? first : undefined))}</Box>;
}

/** Each makes a tree of so many elements, with `first` among them at the top left. */
export const TREES = {
  /** One column of texts, most of them below the glass. */
  flat: (nodes: number, first: Children): Children => (
    <Box>
      {first}
      {times(nodes - 2, (index) => (
        <Text>{`Row ${index % 100}`}</Text>
      ))}
    </Box>
  ),
  /** Boxes of four children each, with texts as leaves. */
  nested: branch,
  /** Siblings so small that all of them are on the glass, where clipping cannot spare any work. */
  tiled: (nodes: number, first: Children): Children => (
    <Box flexDirection="row" flexWrap="wrap">
      {first}
      {times(nodes - 2, (index) => (
        <Box width={2} height={2} background={index % 16} />
      ))}
    </Box>
  ),
};

/** The name of a tree. */
export type TreeShape = keyof typeof TREES;
