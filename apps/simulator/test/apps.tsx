import { type Action, Box, type Component, useInput, useSignal } from "glowworm";

/** Lights a block in the top left corner. */
export const block =
  (width: number, height: number): Component =>
  () => <Box width={width} height={height} background={15} />;

/** Lights a block of 8 by 8 pixels that each action makes a column wider, and notes the actions. */
export const counter =
  (heard: Action[] = []): Component =>
  () => {
    const width = useSignal(8);
    useInput((action) => {
      heard.push(action);
      width.value++;
    });
    return <Box width={width} height={8} background={15} />;
  };
