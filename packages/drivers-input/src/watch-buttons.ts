import type { InputSink } from "@glowworm/drivers-core";
import { type InputWiring, watchEdges } from "@glowworm/drivers-gpio";
import { Button, type Timing } from "./button.ts";
import type { ButtonBinding } from "./button-options.ts";

/** Runs buttons from their pins' edges, with one timer that exists only while one of them is in play. */
export function watchButtons(
  bindings: readonly ButtonBinding[],
  wiring: InputWiring,
  timing: Timing,
  sink: InputSink,
): () => void {
  const { clock } = sink;
  let cancelTimer: (() => void) | undefined;
  let stopped = false;

  const earliest = (): Button => buttons.reduce((first, next) => (next.deadline < first.deadline ? next : first));
  const advanceTo = (time: number): void => {
    while (!stopped && earliest().deadline <= time) earliest().meetDeadline(clock.now());
  };
  const schedule = (): void => {
    cancelTimer?.();
    const { deadline } = earliest();
    if (stopped || deadline === Infinity) return;
    cancelTimer = clock.after(deadline - clock.now(), () => {
      // After a stall, timers run before I/O: a release may be waiting that makes this deadline void.
      lines.drain();
      advanceTo(Math.max(clock.now(), deadline));
      schedule();
    });
  };
  const stop = (): void => {
    stopped = true;
    cancelTimer?.();
    lines.close();
  };

  const pins = bindings.map(({ pin }) => pin);
  const lines = watchEdges(pins, wiring, {
    edge(index: number, active: boolean, ageMs: number): void {
      const time = clock.now() - ageMs;
      advanceTo(time);
      buttons[index].edge(active, time);
      schedule();
    },
    failure(error: unknown): void {
      stop();
      sink.report(error);
    },
  });
  const buttons = bindings.map(
    (binding, index) => new Button(binding, timing, lines.activeAtStart[index], (action) => sink.press(action)),
  );
  return stop;
}
