import { find, setText } from "./dom.ts";

const NOTICE_MS = 5000;

/** What the page has to say: the state of the link, the app's errors, and why a request failed. */
export class Notices {
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(dismissErrors: () => void) {
    find("#dismiss").onclick = dismissErrors;
  }

  /** Without a link, the glass is dimmed, as it is no longer the app's. */
  showLink(isLive: boolean): void {
    setText(find("#link"), isLive ? "Live" : "Disconnected");
    document.body.dataset.link = isLive ? "live" : "lost";
  }

  /** Always as text, whatever they hold. */
  showErrors(errors: readonly string[]): void {
    find("#errors").hidden = errors.length === 0;
    setText(find("#error-text"), errors.join("\n\n"));
  }

  /** For a few seconds. */
  showRefusal(reason: string): void {
    const notice = find("#notice");
    notice.hidden = false;
    setText(notice, reason);
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => (notice.hidden = true), NOTICE_MS);
  }
}
