import { Box, type Children, Text, useDisplay, useMeasureText } from "@glowworm/renderer";
import { type Theme, useTheme } from "../theme/index.ts";

/** The space between the title and a rule. */
const CLEARANCE = 3;

/**
 * A page's title. Rules on either side tell it from a row without costing any height. A grey panel does without:
 * they would add 3 ms of I2C time to each frame of a scroll.
 */
export function Title({ text, font, width }: { text: string; font: Theme["font"]; width: number }): Children {
  const { foreground, faint } = useTheme();
  const metrics = useMeasureText()(text, { font });
  const ruleWidth = Math.floor((width - metrics.width) / 2) - CLEARANCE;
  const hasRules = useDisplay().depth === 1 && ruleWidth > 1;
  const rule = { position: "absolute", top: metrics.baseline - Math.ceil(metrics.capHeight / 2), height: 1 } as const;
  return (
    <Box position="absolute" top={0} left={0} width={width} height={metrics.height} overflow="hidden">
      <Text font={font} color={foreground} textAlign="center" wrap={false} maxLines={1}>
        {text}
      </Text>
      {hasRules && <Box {...rule} left={0} width={ruleWidth} background={faint} />}
      {hasRules && <Box {...rule} right={0} width={ruleWidth} background={faint} />}
    </Box>
  );
}
