import { once } from "node:events";
import { type IncomingMessage, request } from "node:http";
import { text } from "node:stream/consumers";
import { type Action, panels } from "glowworm";
import { afterAll, beforeAll, beforeEach, expect, test } from "vitest";
import { type Simulator, startSimulator } from "../src/index.ts";
import { counter } from "./apps.tsx";

const SMALL = [panels["ssd1315-72x40"]];
const JSON_TYPE = { "content-type": "application/json" };
const PRESS = JSON.stringify({ type: "press", action: "down" });
const heard: Action[] = [];
let simulator: Simulator;
let port: number;

beforeAll(async () => {
  simulator = await startSimulator({ panels: SMALL, port: 0 });
  port = Number(new URL(simulator.url).port);
  await simulator.show(counter(heard));
});
beforeEach(() => void heard.splice(0));
afterAll(() => simulator.close());

/** Unlike fetch, this sends the path and the headers just as they are given. */
async function ask(path: string, headers: Record<string, string> = {}, body?: string) {
  const method = body === undefined ? "GET" : "POST";
  const asking = request({ host: "127.0.0.1", port, path, method, headers, agent: false }).end(body);
  const [response] = (await once(asking, "response")) as [IncomingMessage];
  return { status: response.statusCode, headers: response.headers, body: await text(response) };
}

test("the page is served on loopback, with a policy that allows nothing from elsewhere", async () => {
  expect(simulator.url).toBe(`http://127.0.0.1:${port}/`);
  const { status, headers, body } = await ask("/");
  expect(status).toBe(200);
  expect(headers["content-security-policy"]).toMatch(/^default-src 'none'(; [a-z-]+ '(self|none)')+$/);
  const files = [...body.matchAll(/(?:src|href)="(.+?)"/g)].map(([, path]) => path);
  expect(files).toContain("/page.js");
  for (const path of files) expect((await ask(path)).status, path).toBe(200);
});

test.each(["/package.json", "/../package.json", "/%2e%2e/package.json", "/main.ts", "//", "/command"])(
  "%s is not served",
  async (path) => expect((await ask(path)).status).toBe(404),
);

test("its own page can press a key, under either name of this machine", async () => {
  for (const host of [`127.0.0.1:${port}`, `localhost:${port}`]) {
    expect((await ask("/command", { ...JSON_TYPE, host, origin: `http://${host}` }, PRESS)).status).toBe(204);
  }
  await expect.poll(() => heard).toEqual(["down", "down"]);
});

test.each<Record<string, string>>([
  { host: "other.invalid" },
  { host: "localhost:1" },
  { origin: "http://other.invalid" },
  { origin: "http://127.0.0.1:1" },
  { origin: "null" },
  { "sec-fetch-site": "cross-site", "sec-fetch-dest": "image" },
])("a request with %j is refused everywhere", async (headers) => {
  for (const path of ["/", "/events", "/capture.png"]) expect((await ask(path, headers)).status).toBe(403);
  expect((await ask("/command", { ...JSON_TYPE, ...headers }, PRESS)).status).toBe(403);
  expect(heard).toEqual([]);
});

test.each([
  [415, "application/json", { "content-type": "text/plain" }, PRESS],
  [413, "at most 4096 bytes", JSON_TYPE, PRESS.padEnd(5000)],
  [413, "at most 4096 bytes", { ...JSON_TYPE, "transfer-encoding": "chunked" }, PRESS.padEnd(5000)],
  [400, "not valid JSON", JSON_TYPE, "{"],
  [400, "cannot be null", JSON_TYPE, "null"],
  [400, 'Did you mean "down"?', JSON_TYPE, '{"type":"press","action":"dwn"}'],
  [400, "Use one of: ssd1315-72x40", JSON_TYPE, '{"type":"operate","operation":"noise","panel":"x"}'],
])("a bad command gets %i and a reason: %s", async (status, reason, headers, body) => {
  expect(await ask("/command", headers, body)).toMatchObject({ status, body: expect.stringContaining(reason) });
  expect(heard).toEqual([]);
});

test("a capture is refused at a scale beyond the limit, or with nothing recorded", async () => {
  expect((await ask("/capture.png?scale=4")).headers["content-type"]).toBe("image/png");
  expect((await ask("/capture.png?scale=32")).status).toBe(400);
  expect(await ask("/capture.gif")).toMatchObject({ status: 400, body: expect.stringContaining("Record it first") });
});

test("a port in use is a typed error that names it", async () => {
  await expect(startSimulator({ panels: SMALL, port })).rejects.toMatchObject({
    code: "device-busy",
    message: expect.stringContaining(`Port ${port} is in use. Choose another with --port`),
  });
});

test("closing does not wait for an open page, can be repeated, and ends the simulator", async () => {
  const other = await startSimulator({ panels: SMALL, port: 0 });
  const events = await fetch(`${other.url}events`);
  await other.close();
  await other.close();
  await expect(events.text()).rejects.toThrow();
  await expect(other.show(counter())).rejects.toMatchObject({ code: "closed" });
});
