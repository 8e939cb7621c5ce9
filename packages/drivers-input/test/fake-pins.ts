import type { InputSource } from "@glowworm/drivers-core";
import { type EdgeListener, watchEdges } from "@glowworm/drivers-gpio";
import { VirtualClock } from "@glowworm/emulator";
import { vi } from "vitest";

/** Starts a source on pins that the test moves, in virtual time. The test file must mock the GPIO package. */
export async function startOnPins(source: InputSource, closedAtStart: number[] = []) {
  const clock = new VirtualClock();
  const watches = new Map<readonly number[], EdgeListener>();
  const queue: (() => void)[] = [];
  const drain = () => {
    for (const deliver of queue.splice(0)) deliver();
  };
  vi.mocked(watchEdges).mockImplementation((pins, _wiring, listener) => {
    watches.set(pins, listener);
    const activeAtStart = pins.map((pin) => closedAtStart.includes(pin));
    return { activeAtStart, drain, close: () => void watches.delete(pins) };
  });

  const actions: string[] = [];
  const accelerations: (number | undefined)[] = [];
  /** Timers that came due during a stall, while there is one. */
  let overdue: Set<() => void> | undefined;
  const after = (ms: number, callback: () => void) => {
    const cancel = clock.after(ms, () => (overdue ? overdue.add(callback) : callback()));
    return () => {
      cancel();
      overdue?.delete(callback);
    };
  };
  const stop = await source.start({
    clock: { now: () => clock.now(), date: () => clock.date(), after },
    press: (action, detail) => {
      actions.push(action);
      accelerations.push(detail?.acceleration);
    },
    report: (error) => void actions.push(String(error)),
  });

  /** Plays steps such as "+17 50 -17": close pin 17, wait 50 ms, open it. If `late`, the event loop is stalled. */
  async function play(script: string, late = false) {
    overdue = late ? new Set() : undefined;
    for (const step of script.split(" ")) {
      const [pin, time] = [Number(step.slice(1)), clock.now()];
      if (/^\d/.test(step)) await clock.advance(Number(step));
      else {
        for (const [pins, listener] of watches) {
          const index = pins.indexOf(pin);
          if (index >= 0) queue.push(() => listener.edge(index, step[0] === "+", clock.now() - time));
        }
      }
      if (!late) drain();
    }
    // As in Node, overdue timers run before waiting input is read.
    for (const callback of overdue ?? []) callback();
    overdue = undefined;
    drain();
    await clock.advance(0);
  }
  return { play, actions, accelerations, clock, stop, watches };
}
