import { GlowwormError } from "@glowworm/errors";
import { systemError } from "./device-errors.ts";
import { findKoffi, type Koffi, loadKoffi, loadNow } from "./native.ts";

/** Makes an ioctl or fcntl call, and throws an error whose `code` names the errno if it fails. */
export type Ioctl = (descriptor: number, request: number, argument: Uint8Array | number) => void;

/** Hears how a write on a pool thread ended: with an error, or with the number of bytes written. */
export type WriteCallback = (error: unknown, written: number) => void;

/** Makes one `writev` call on a pool thread, of parts that have these lengths. */
export type Writev = (descriptor: number, lengths: readonly number[], done: WriteCallback) => void;

type Call<Argument> = (descriptor: number, request: number, argument: Argument) => number;

interface AsyncWritev {
  async(descriptor: number, parts: bigint, count: number, done: WriteCallback): void;
}

/** The size of a pointer, a `long` and a `size_t` in this process. */
export const WORD_BYTES = process.arch.includes("64") || process.arch === "s390x" ? 8 : 4;

/** The kernel's IOV_MAX. */
export const MAX_WRITEV_PARTS = 1024;

/** The C library's ioctl. It is called synchronously, since a GPIO call is far quicker than a thread hop. */
export function loadIoctl(): Ioctl {
  return bind(loadKoffi(), "ioctl");
}

/** The calls for setting up a file that has just been opened. Unlike `loadIoctl`, they also work without koffi. */
export function findSetupCalls(): { readonly ioctl: Ioctl; readonly fcntl: Ioctl } {
  const koffi = findKoffi();
  if (koffi instanceof GlowwormError) return { ioctl: throughPerl("ioctl"), fcntl: throughPerl("fcntl") };
  return { ioctl: bind(koffi, "ioctl"), fcntl: bind(koffi, WORD_BYTES === 8 ? "fcntl" : "fcntl64") };
}

/**
 * The C library's writev, if koffi loads, for parts that lie end to end in `bytes`. The caller keeps `bytes` alive.
 * Node's own will not do: after a part fails it sends that part again and reports success, though half of it may have
 * arrived the first time.
 */
export function findWritev(bytes: Uint8Array): Writev | undefined {
  const koffi = findKoffi();
  if (koffi instanceof GlowwormError) return undefined;
  const writev = koffi.load(null).func<AsyncWritev>("long writev(int, void *, int)");
  // Each `struct iovec` is two little-endian words: an address and a length.
  const word = WORD_BYTES / 4;
  const parts = new Uint32Array(MAX_WRITEV_PARTS * 2 * word);
  const partsAddress = koffi.address(parts);
  const bytesAddress = Number(koffi.address(bytes));
  return (descriptor, lengths, done) => {
    for (let part = 0, at = 0, address = bytesAddress; part < lengths.length; part++, at += 2 * word) {
      parts[at] = address;
      if (word === 2) parts[at + 1] = address / 2 ** 32;
      parts[at + word] = lengths[part];
      address += lengths[part];
    }
    writev.async(descriptor, partsAddress, lengths.length, (error, written) =>
      done(error ?? (written < 0 ? systemError(koffi.errno()) : undefined), written),
    );
  };
}

function bind(koffi: Koffi, name: string): Ioctl {
  const library = koffi.load(null);
  const withBytes = library.func<Call<Uint8Array>>(`int ${name}(int, unsigned long, void *)`);
  const withNumber = library.func<Call<number>>(`int ${name}(int, unsigned long, unsigned long)`);
  return (descriptor, request, argument) => {
    const result =
      typeof argument === "number"
        ? withNumber(descriptor, request, argument)
        : withBytes(descriptor, request, argument);
    if (result < 0) throw systemError(koffi.errno());
  };
}

/** Every Debian system has perl. What it sets on a descriptor that it inherits stays set for this process. */
function throughPerl(name: "ioctl" | "fcntl"): Ioctl {
  const program = `
    my ($descriptor, $request, $number, $hex) = @ARGV;
    my $argument = length $hex ? pack("H*", $hex) : $number + 0;
    open(my $file, "<&=", $descriptor) or exit($! + 0);
    ${name}($file, $request + 0, $argument) or exit($! + 0);
    print $argument if length $hex;`;
  return (descriptor, request, argument) => {
    const { spawnSync } = loadNow<typeof import("node:child_process")>("node:child_process");
    const stdio = Array.from({ length: descriptor + 1 }, (_, at) => (at === descriptor ? at : "ignore"));
    const value = typeof argument === "number" ? [argument, ""] : [0, Buffer.from(argument).toString("hex")];
    const words = [descriptor, request, ...value].map(String);
    const { error, status, stdout } = spawnSync("perl", ["-e", program, ...words], {
      stdio: ["ignore", "pipe", "ignore", ...stdio.slice(3)],
    });
    if (error || status === null) {
      const problem = "Without the package koffi, devices are set up through perl, and that could not be run.";
      const remedy = "Install it with `sudo apt install perl-base`.";
      throw new GlowwormError("missing-module", problem, remedy, { cause: error });
    }
    if (status !== 0) throw systemError(status);
    if (typeof argument !== "number") argument.set(stdout.subarray(0, argument.length));
  };
}
