import type { Action } from "glowworm";
import { find, themeColor } from "../dom.ts";
import { DEGREES_PER_DETENT, listenToKnob, listenToWheel } from "./encoder.ts";
import { listenToKeys } from "./keys.ts";

const FLASH_MS = 250;

/** Takes actions from the keys, the buttons, the knob and the wheel, and shows each on the on-screen controls. */
export function listenToInput(deliver: (action: Action) => void): void {
  const knob = find("#knob");
  let detents = 0;
  const press = (action: Action): void => {
    deliver(action);
    detents += Number(action === "next") - Number(action === "previous");
    knob.style.setProperty("--turn", `${detents * DEGREES_PER_DETENT}deg`);
    const accent = themeColor("accent");
    find(`[data-action=${action}]`).animate([{ color: accent, borderColor: accent, offset: 0 }], FLASH_MS);
  };
  for (const button of document.querySelectorAll<HTMLElement>("[data-action]")) {
    button.onclick = () => press(button.dataset.action as Action);
  }
  listenToKeys(press);
  listenToWheel(press);
  listenToKnob(knob, press);
}
