/** The tasks that need one bus, address or wire. */
export interface Queue {
  /** The last of them, until it has ended. */
  last: Promise<void> | undefined;
}

// Panels that are opened apart may share a wire, so the queues belong to the process.
const queues = new Map<string, Queue>();

/** The queue of everyone who gives this name. */
export function queueFor(name: string): Queue {
  const queue = queues.get(name) ?? { last: undefined };
  queues.set(name, queue);
  return queue;
}

/** Runs the task once every earlier task in these queues has ended. It may reject, but not throw. */
export function inTurn(needed: readonly Queue[], task: () => Promise<void>): Promise<void> {
  let isFree = true;
  for (let at = 0; at < needed.length; at++) isFree &&= !needed[at].last;
  const done = isFree ? task() : Promise.allSettled(needed.map(({ last }) => last)).then(task);
  const leave = (): void => {
    for (let at = 0; at < needed.length; at++) if (needed[at].last === done) needed[at].last = undefined;
  };
  for (let at = 0; at < needed.length; at++) needed[at].last = done;
  done.then(leave, leave);
  return done;
}
