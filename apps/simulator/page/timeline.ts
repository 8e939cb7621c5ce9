import type { FrameMessage } from "../src/protocol.ts";
import { blankContext, find, setText, themeColor } from "./dom.ts";
import { formatMs } from "./format.ts";
import { BUDGET_MS, HISTORY_MS, type PanelState } from "./model.ts";

/** Room for the labels, in CSS pixels. */
const MARGIN = { top: 8, right: 58, bottom: 18 };
const LABEL_HEIGHT = 13;
/** Longer frames grow only in width, so that one of them does not flatten all the others. */
const TOP_MS = 2 * BUDGET_MS;

/** Shows a panel's recent frames against the budget, as a chart and in figures. */
export function showTimeline({ view, frames }: PanelState, now: number): void {
  const last = frames.at(-1);
  const recent = frames.filter(({ at }) => now - at < HISTORY_MS);
  const late = recent.filter(({ busMs }) => busMs > BUDGET_MS);
  setText(find(".selected-name"), view.name);
  setText(find("#last-ms"), last ? formatMs(last.busMs) : "–");
  setText(find("#last-bytes"), `${last?.bytes ?? "–"}`);
  setText(find("#last-transactions"), `${last?.transactions ?? "–"}`);
  setText(find("#frame-rate"), `${recent.filter(({ at }) => now - at < 1000).length}`);
  setText(find("#slowest"), recent.length > 0 ? formatMs(Math.max(...recent.map(({ busMs }) => busMs))) : "–");
  setText(find("#over-budget"), `${late.length} of ${recent.length}`);
  find("#last-ms").classList.toggle("over", last !== undefined && last.busMs > BUDGET_MS);
  find("#over-budget").classList.toggle("over", late.length > 0);
  drawChart(find<HTMLCanvasElement>("#chart"), recent, now);
}

/** Each frame is a bar as tall as its bus time, which also spans that time on the axis. */
function drawChart(canvas: HTMLCanvasElement, frames: readonly FrameMessage[], now: number): void {
  const { clientWidth, clientHeight } = canvas;
  const ratio = devicePixelRatio;
  const context = blankContext(canvas, Math.round(clientWidth * ratio), Math.round(clientHeight * ratio));
  context.scale(ratio, ratio);
  const right = clientWidth - MARGIN.right;
  const floor = clientHeight - MARGIN.bottom;
  const xOf = (ageMs: number): number => right * (1 - ageMs / HISTORY_MS);
  const yOf = (ms: number): number => Math.round(floor - Math.min(ms / TOP_MS, 1) * (floor - MARGIN.top));
  const [line, faint, within, over] = ["line", "faint", "accent", "over"].map(themeColor);
  context.font = `11px ${getComputedStyle(canvas).fontFamily}`;
  context.textBaseline = "middle";

  context.fillStyle = line;
  for (let ageMs = 0; ageMs <= HISTORY_MS; ageMs += 1000) {
    context.fillRect(Math.round(xOf(ageMs)), MARGIN.top, 1, floor - MARGIN.top);
  }
  for (const ms of [0, TOP_MS]) context.fillRect(0, yOf(ms), right, 1);
  context.fillStyle = faint;
  context.textAlign = "center";
  for (let ageMs = 0; ageMs < HISTORY_MS; ageMs += 2000) {
    context.fillText(ageMs === 0 ? "now" : `−${ageMs / 1000} s`, xOf(ageMs), floor + 11);
  }
  context.textAlign = "left";
  context.fillText(`≥${Math.round(TOP_MS)} ms`, right + 8, yOf(TOP_MS));

  for (const { at, busMs } of frames) {
    const width = Math.max((right * busMs) / HISTORY_MS, 2);
    const height = Math.max(floor - yOf(busMs), 2);
    context.fillStyle = busMs > BUDGET_MS ? over : within;
    context.fillRect(xOf(now - at) - width, floor - height, width, height);
  }

  context.fillStyle = themeColor("ink");
  for (let x = 0; x < right; x += 8) context.fillRect(x, yOf(BUDGET_MS), 4, 1);
  context.fillText(formatMs(BUDGET_MS), right + 8, yOf(BUDGET_MS));
  context.fillStyle = faint;
  context.fillText("budget", right + 8, yOf(BUDGET_MS) + LABEL_HEIGHT);
}
