import { useFakeBoard, WAYS } from "@glowworm/drivers-gpio/fake-board";
import { i2c } from "@glowworm/drivers-i2c";
import { describe, expect, test } from "vitest";

test.each([
  [{ adress: 0x3c }, /Did you mean "address"/],
  [{ address: 0x78 }, /doubled.*Use 0x3c/],
  [{ address: "0x3c" }, /address cannot be "0x3c"/],
  [{ bus: -1 }, /bus cannot be -1/],
  [{ hz: 400 }, /clock in Hz cannot be 400/],
  [{ maxMessageBytes: 8193 }, /2 to 8192/],
  [{ resetMs: 0 }, /resetMs cannot be 0/],
  [{ reset: 2.5 }, /reset pin/],
])("%j is refused at the call", (options, message) => {
  expect(() => i2c(options as never)).toThrow(message);
});

describe.each(Object.entries(WAYS))("through %s", (_way, packages) => {
  const board = useFakeBoard(packages);

  test("a message that fails is reported, and neither it nor any after it is sent again", () => {
    const { result, wire } = board.run(async ({ open, i2c, command, data, failure }) => {
      const connection = await open(i2c());
      await connection.write([command(1)]);
      const attempt = () => failure(() => connection.write([command(2), data(3, 0xee), command(4)]));
      return [await attempt(), await attempt()];
    });
    expect(wire.map((line) => line.split(" ")[2])).toEqual(["0001", "0002", "4003ee", "0002", "4003ee"]);
    // The cause is known by the second attempt at the latest.
    expect(result).toEqual([expect.stringMatching(/^bus-fault/), expect.stringMatching(/^bus-fault: .*timed out/)]);
  });

  test("more messages and bytes than one system call takes arrive in order", () => {
    const { wire } = board.run(async ({ open, i2c, data }) => {
      const small = Array.from({ length: 1100 }, (_, index) => data(index >> 7, index & 127));
      await (await open(i2c({ hz: 400_000 }))).write([...small, { kind: "data", bytes: new Uint8Array(40_950) }]);
    });
    const messages = wire.map((line) => Buffer.from(line.split(" ")[2], "hex"));
    expect(messages.slice(0, 1100).map(([, high, low]) => high * 128 + low)).toEqual([...Array(1100).keys()]);
    expect(messages.slice(1100).map(({ length }) => length)).toEqual(Array(10).fill(4096));
  });

  test("every message starts with its control byte and keeps to the limit", () => {
    const { wire } = board.run(async ({ open, i2c, command, data }) => {
      const connection = await open(i2c({ address: 0x3d, maxMessageBytes: 3 }));
      await connection.write([command(0xae), data(), data(1, 2, 3, 4, 5)]);
    });
    expect(wire).toEqual(["i2c-1 3d 00ae", "i2c-1 3d 400102", "i2c-1 3d 400304", "i2c-1 3d 4005"]);
  });

  test("a full grey frame, one byte over the kernel's limit, arrives whole", () => {
    const { wire } = board.run(async ({ open, i2c }) => {
      const connection = await open(i2c({ hz: 400_000, maxMessageBytes: 8192 }));
      await connection.write([{ kind: "data", bytes: new Uint8Array(8192) }]);
    });
    expect(wire.map((line) => line.split(" ")[2].length / 2)).toEqual([8192, 2]);
  });

  test("each fault names its cause and its fix, on every attempt", () => {
    const { result, wire } = board.run(
      async ({ open, i2c, command, failure }) => {
        const [silent, owned] = [await open(i2c()), await open(i2c({ address: 0x3d }))];
        return [
          await failure(() => open(i2c({ bus: 7 }))),
          await failure(() => open(i2c({ bus: 2 }))),
          await failure(() => silent.write([command(0xae)])),
          await failure(() => owned.write([command(0xae)])),
          await failure(() => owned.write([command(0xae)])),
          await failure(() => silent.close().then(() => silent.write([command(0xae)]))),
        ];
      },
      { files: { "/dev/i2c-1": "00 !3d", "/dev/i2c-2": "denied" } },
    );
    expect(result).toEqual([
      expect.stringMatching(/^missing-device: \/dev\/i2c-7 does not exist.*raspi-config/),
      expect.stringMatching(/^permission-denied: .*\/dev\/i2c-2.*usermod -aG i2c/),
      expect.stringMatching(/^no-answer: .*0x3c on \/dev\/i2c-1.*0x3d.*i2cdetect -y 1/),
      expect.stringMatching(/^device-busy: A kernel driver owns address 0x3d/),
      expect.stringMatching(/^device-busy/),
      expect.stringMatching(/^closed/),
    ]);
    expect(wire).toEqual([]);
  });

  test("a file that cannot even be closed fails the write, and not the program", () => {
    const { result } = board.run(async ({ open, i2c, command, failure, fs }) => {
      const connection = await open(i2c());
      const lowestFree = fs.openSync("/dev/null", "r");
      fs.closeSync(lowestFree);
      await connection.write([command(1)]);
      fs.closeSync(lowestFree);
      return failure(() => connection.write([command(2)]));
    });
    expect(result).toMatch(/^bus-fault: .*EBADF/);
  });

  test("a probe sends no command", () => {
    const { result, wire } = board.run(async ({ probeI2c }) => [await probeI2c(1, 0x3c), await probeI2c(1, 0x3e)]);
    expect([result, wire]).toEqual([[true, false], ["i2c-1 3c 00"]]);
  });
});

describe("on a board", () => {
  const board = useFakeBoard();

  test.each([WAYS["the compiled packages"], WAYS.koffi])("with %s first, a frame is one system call", (...packages) => {
    const { result } = board.run(
      async ({ open, i2c, command, data, countI2cCalls, fs }) => {
        const connection = await open(i2c());
        await connection.write([command(0xae)]);
        await connection.write([command(0x21, 0, 7), data(1, 2), command(0x21, 8, 9), data(3)]);
        return [countI2cCalls(), fs.readFileSync("/proc/self/maps", "utf8").includes("i2c.node")];
      },
      { packages },
    );
    expect(result).toEqual([2, packages.includes("i2c-bus")]);
  });

  test.each([
    [undefined, [10, 10]],
    [100, [100, 100]],
  ])("with a resetMs of %s, reset takes %j ms", (resetMs, waits) => {
    const { result } = board.run(
      async ({ i2c, systemClock }) => {
        const waits: number[] = [];
        const after = (ms: number, done: () => void) => waits.push(ms) && systemClock.after(0, done);
        const transport = i2c({ reset: 4, resetMs: Number(process.env.RESET_MS) || undefined });
        await (await transport.open({}, { ...systemClock, after })).reset();
        return waits;
      },
      { env: { RESET_MS: `${resetMs}` } },
    );
    expect(result).toEqual(waits);
  });

  test("the clock is the one given, or sysfs's, or a multiplexer's parent's, or 100 kHz; a slow bus gets messages that beat the timeout", () => {
    const files = {
      "/dev/i2c-3": "3c",
      "/dev/i2c-22": "3c",
      "/sys/bus/i2c/devices/i2c-22/mux_device": { linkTo: "../i2c-4/4-0070" },
      "/sys/bus/i2c/devices/i2c-4/4-0070/name": "pca9548",
      "/sys/bus/i2c/devices/i2c-4/of_node/clock-frequency": Uint8Array.of(0, 0, 195, 80),
      "/sys/bus/i2c/devices/i2c-1/of_node/clock-frequency": Uint8Array.of(0, 6, 26, 128),
    };
    const { result } = board.run(
      async ({ open, i2c }) => {
        const connections = await Promise.all(
          [i2c({ hz: 10_000 }), i2c(), i2c({ bus: 3 }), i2c({ bus: 22 })].map(open),
        );
        return connections.map(({ cost }) => [Math.round(9000 / cost.byteMs), cost.maxPayload]);
      },
      { files },
    );
    expect(result).toEqual([
      [10_000, 333],
      [400_000, 4095],
      [100_000, 3333],
      [50_000, 1666],
    ]);
  });

  test("a reset pin is pulsed low, and without one no GPIO package is needed", () => {
    expect(board.run(async ({ open, i2c }) => (await open(i2c({ reset: 4 }))).reset?.()).wire).toEqual([
      "gpio 4=1",
      "gpio 4=0",
      "gpio 4=1",
    ]);
    const { result } = board.run(async ({ open, i2c }) => "reset" in (await open(i2c())), { packages: ["i2c-bus"] });
    expect(result).toBe(false);
  });
});
