import type { Action } from "glowworm";

/** A common encoder has twenty detents to the turn. */
export const DEGREES_PER_DETENT = 18;
/** A wheel's notch scrolls at least this far. A touchpad's small steps add up to it. */
const PIXELS_PER_DETENT = 40;

/** Makes the mouse wheel an encoder, over a panel or the knob. Elsewhere it scrolls the page. */
export function listenToWheel(press: (action: Action) => void): void {
  let travel = 0;
  const onWheel = (event: WheelEvent): void => {
    if (event.ctrlKey || !(event.target instanceof Element) || !event.target.closest(".bezel, .encoder")) return;
    event.preventDefault();
    const step = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? event.deltaY : event.deltaY * PIXELS_PER_DETENT;
    travel = travel * step < 0 ? step : travel + step;
    if (Math.abs(travel) < PIXELS_PER_DETENT) return;
    press(travel > 0 ? "next" : "previous");
    travel = 0;
  };
  document.addEventListener("wheel", onWheel, { passive: false });
}

/** Lets the knob be turned by dragging around it, and pushed by a click. */
export function listenToKnob(knob: HTMLElement, press: (action: Action) => void): void {
  let detentAngle = 0;
  let hasTurned = false;
  knob.onpointerdown = (event) => {
    knob.setPointerCapture(event.pointerId);
    detentAngle = placeOn(knob, event).angle;
    hasTurned = false;
  };
  knob.onpointermove = (event) => {
    if (!knob.hasPointerCapture(event.pointerId)) return;
    const { angle, isCentral } = placeOn(knob, event);
    // Near the middle, the tremor of a click would be a large angle.
    if (isCentral) detentAngle = angle;
    const turned = ((angle - detentAngle + 900) % 360) - 180;
    const detents = Math.trunc(turned / DEGREES_PER_DETENT);
    for (let count = 0; count < Math.abs(detents); count++) press(detents > 0 ? "next" : "previous");
    detentAngle = (detentAngle + detents * DEGREES_PER_DETENT) % 360;
    hasTurned ||= detents !== 0;
  };
  knob.onclick = () => {
    if (!hasTurned) press("select");
    hasTurned = false;
  };
}

function placeOn(knob: HTMLElement, { clientX, clientY }: PointerEvent): { angle: number; isCentral: boolean } {
  const { x, y, width, height } = knob.getBoundingClientRect();
  const [across, down] = [clientX - x - width / 2, clientY - y - height / 2];
  return { angle: (Math.atan2(down, across) * 180) / Math.PI, isCentral: Math.hypot(across, down) < width / 5 };
}
