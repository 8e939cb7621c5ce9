import Cooling from "../../apps/examples/src/cooling.tsx";
import type { GalleryEntry } from "./entry.ts";

/** The README's picture. */
export const entries: GalleryEntry[] = [{ name: "cooling", element: () => <Cooling /> }];
