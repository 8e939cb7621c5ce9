import type { Action, Children } from "glowworm";

/** One picture in the manual. */
export interface GalleryEntry {
  /** The name of its file in docs/pictures, without the extension. */
  readonly name: string;
  /** Called afresh for each module, so that signals made inside start the same each time. */
  readonly element: () => Children;
  /** Actions to deliver before the picture is taken. */
  readonly press?: readonly Action[];
  /** Time to let pass after them. */
  readonly advanceMs?: number;
}
