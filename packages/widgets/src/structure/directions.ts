import type { Action } from "@glowworm/renderer";

/** The actions that walk down (1) or up (-1) a column. */
export const DIRECTIONS: Partial<Record<Action, 1 | -1>> = { down: 1, next: 1, up: -1, previous: -1 };
