/**
 * How long a bus takes over its bytes. The planner chooses what to send by these figures, and every bus time in
 * Glowworm is modelled from them. `i2cCost` and `spiCost` make the usual ones.
 *
 * @category Transports
 */
export interface BusCost {
  /** Wire time of one byte. */
  readonly byteMs: number;
  /** Time per transaction besides its bytes: the system call, and start and stop conditions. */
  readonly transactionMs: number;
  /** Bytes that each transaction adds to its payload: the address and control byte on I2C. */
  readonly framingBytes: number;
  /** Time to move the D/C line when commands follow data or data follows commands. */
  readonly switchMs: number;
  /** The most payload that one transaction carries. Longer writes are split. */
  readonly maxPayload: number;
}

/**
 * Bytes of one kind. The transport frames them, and splits them if they are too long for one transaction.
 *
 * @category Transports
 */
export interface BusWrite {
  /** The level of D/C: low for commands, high for data. */
  readonly kind: "command" | "data";
  /** The bytes, without any framing. */
  readonly bytes: Uint8Array;
}

/**
 * What a frame cost on the bus.
 *
 * @category Display
 */
export interface FrameCost {
  /** Bytes on the wire, framing included. */
  readonly bytes: number;
  /** Separate messages on the bus. */
  readonly transactions: number;
  /** Modelled bus time, in milliseconds. */
  readonly busMs: number;
}

/** The I2C clock that every supported controller is rated for. */
export const FAST_MODE_HZ = 400_000;

/** In Hz. Outside these a clock is a slip of units: at the slowest, the largest frame already takes seven seconds. */
export const CLOCK_RANGE = { min: 10_000, max: 1e9 };

/** Assumed, not measured: one system call and the kernel driver's work on a Pi. */
export const SYSTEM_CALL_MS = 0.06;
/** Assumed, not measured: one GPIO ioctl on a Pi. */
const GPIO_CALL_MS = 0.005;

/**
 * The cost of an I2C bus, which takes 9 clocks a byte and 2 for start and stop. `maxMessageBytes` counts the control
 * byte, so `maxPayload` is one less.
 *
 * @category Transports
 */
export function i2cCost(hz: number, maxMessageBytes = 4096): BusCost {
  const clockMs = 1000 / hz;
  return {
    byteMs: 9 * clockMs,
    transactionMs: SYSTEM_CALL_MS + 2 * clockMs,
    framingBytes: 2,
    switchMs: 0,
    maxPayload: maxMessageBytes - 1,
  };
}

/**
 * The cost of 4-wire SPI, which takes 8 clocks a byte and has no framing, but moves D/C as a GPIO line.
 *
 * @category Transports
 */
export function spiCost(hz: number, maxMessageBytes = 4096): BusCost {
  return {
    byteMs: 8000 / hz,
    transactionMs: SYSTEM_CALL_MS,
    framingBytes: 0,
    switchMs: GPIO_CALL_MS,
    maxPayload: maxMessageBytes,
  };
}

/** 3-wire SPI sends D/C as a ninth bit before each byte, so a message holds fewer of them. */
export function spi3Cost(hz: number, maxMessageBytes = 4096): BusCost {
  return { ...spiCost(hz), byteMs: 9000 / hz, switchMs: 0, maxPayload: Math.floor((maxMessageBytes * 8) / 9) };
}

/** A parallel bus over GPIO takes two calls a byte: one sets the data, one latches it. */
export function parallelCost(): BusCost {
  return { byteMs: 2 * GPIO_CALL_MS, transactionMs: 2 * GPIO_CALL_MS, framingBytes: 0, switchMs: 0, maxPayload: 8192 };
}

/** Adds up what these writes cost, each in transactions of its own. */
export function costOfWrites(writes: readonly BusWrite[], cost: BusCost): FrameCost {
  let bytes = 0;
  let transactions = 0;
  let switches = 0;
  let kind: BusWrite["kind"] | undefined;
  for (let at = 0; at < writes.length; at++) {
    const write = writes[at];
    const parts = Math.ceil(write.bytes.length / cost.maxPayload);
    transactions += parts;
    bytes += write.bytes.length + parts * cost.framingBytes;
    if (write.kind !== kind) switches++;
    kind = write.kind;
  }
  const busMs = bytes * cost.byteMs + transactions * cost.transactionMs + switches * cost.switchMs;
  return { bytes, transactions, busMs };
}
