import { statSync } from "node:fs";
import { relative } from "node:path";
import { compile } from "../app/compile.ts";
import { CompileError, describeError } from "../app/describe-error.ts";
import { type App, evaluateApp, GLOWWORM } from "../app/load-app.ts";
import { GLOBAL_TIMERS, mortalTimers } from "./mortal-timers.ts";

/** Who hears of each version of the app. */
export interface Audience {
  show(app: App): Promise<void>;
  showError(message: string): void;
}

/** Asking for a few files' dates is cheap, and unlike change events it survives renames and shared folders. */
const POLL_MS = 100;
/** An import that was not found may turn up anywhere, so such a build is simply tried again. */
const RETRY_MS = 1000;

/** Compiles and runs an app again whenever one of its files changes. */
export class Reloader {
  readonly #entry: string;
  readonly #audience: Audience;
  /** How each source file stood when the newest build read it. */
  #stamps = new Map<string, string>();
  #newest = new AbortController();
  #poll: NodeJS.Timeout | undefined;
  #retry: NodeJS.Timeout | undefined;
  #lastMessage: string | undefined;

  /** `entry` is the real path of the main file. Nothing is compiled before `start`. */
  constructor(entry: string, audience: Audience) {
    this.#entry = entry;
    this.#audience = audience;
  }

  /** Builds the first version, and begins to watch. */
  start(): void {
    this.#poll = setInterval(() => {
      if ([...this.#stamps].some(([path, stamp]) => stampOf(path) !== stamp)) void this.#reload();
    }, POLL_MS);
    void this.#reload();
  }

  /** Shows an error of the app's, unless it is the one that is showing. */
  report(error: unknown): void {
    const message = describeError(error, new Set(this.#stamps.keys()));
    if (message !== this.#lastMessage) this.#audience.showError(message);
    this.#lastMessage = message;
  }

  /** Stops watching, and stops the app's timers. */
  close(): void {
    clearInterval(this.#poll);
    this.#retire();
  }

  #retire(): void {
    clearTimeout(this.#retry);
    this.#newest.abort();
  }

  /** Nothing waits for an earlier version, which may hang at its top level for ever. */
  async #reload(): Promise<void> {
    this.#retire();
    this.#newest = new AbortController();
    const retired = this.#newest.signal;
    const stamps = new Map([[this.#entry, stampOf(this.#entry)]]);
    this.#stamps = stamps;
    try {
      const supplied = { ...GLOWWORM, ...mortalTimers(retired) };
      const onSource = (path: string): void => void stamps.set(path, stampOf(path));
      const bundle = await compile({ entry: this.#entry, supplied, globals: GLOBAL_TIMERS, onSource });
      if (retired.aborted) return;
      const app = await evaluateApp(bundle, relative(".", this.#entry));
      if (retired.aborted) return;
      this.#lastMessage = undefined;
      await this.#audience.show(app);
    } catch (error) {
      if (retired.aborted) return;
      this.report(error);
      if (error instanceof CompileError && error.lacksFile) this.#retry = setTimeout(() => this.#reload(), RETRY_MS);
    }
  }
}

function stampOf(path: string): string {
  try {
    const { ino, size, ctimeMs } = statSync(path);
    return `${ino} ${size} ${ctimeMs}`;
  } catch {
    return "missing";
  }
}
