import { Box, type Children, Text, useDisplay, useMeasureText } from "@glowworm/renderer";
import { useTheme } from "../theme/index.ts";
import type { Geometry } from "./geometry.ts";

/** The space between the title and a rule. */
const CLEARANCE = 3;

/**
 * A page's title, if it has room. Rules on either side tell it from a row without costing any height. A grey panel does without:
 * they would be sent again in each frame of a scroll.
 */
export function Title({ text, geometry, width }: { text: string; geometry: Geometry; width: number }): Children {
  const { titleFont: font, titleWidth } = geometry;
  const { foreground, faint } = useTheme();
  const metrics = useMeasureText()(text, { font });
  const ruleWidth = Math.floor((width - metrics.width) / 2) - CLEARANCE;
  const { depth } = useDisplay();
  if (!font) return null;
  const hasRules = depth === 1 && ruleWidth > 1;
  const rule = { position: "absolute", top: metrics.baseline - Math.ceil(metrics.capHeight / 2), height: 1 } as const;
  return (
    <Box position="absolute" top={0} left={0} width={width} height={metrics.height} overflow="hidden">
      <Text
        font={font}
        color={foreground}
        textAlign="center"
        alignSelf="center"
        width={titleWidth}
        wrap={false}
        maxLines={1}
      >
        {text}
      </Text>
      {hasRules && <Box {...rule} left={0} width={ruleWidth} background={faint} />}
      {hasRules && <Box {...rule} right={0} width={ruleWidth} background={faint} />}
    </Box>
  );
}
