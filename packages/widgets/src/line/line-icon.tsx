import { type Children, unwrap, useMeasureText } from "@glowworm/renderer";
import { Icon } from "../pictures/index.ts";
import type { Theme } from "../theme/index.ts";

/** An icon by name, at the size that suits a face, or the user's own element. */
export function LineIcon({ icon, font, color }: { icon: Children; font: Theme["font"]; color: number }): Children {
  const { capHeight } = useMeasureText()("", { font });
  const content = unwrap(icon);
  if (typeof content !== "string" || content === "") return content;
  return <Icon name={content} size={capHeight < 7 ? 8 : capHeight < 10 ? 9 : 12} color={color} />;
}
