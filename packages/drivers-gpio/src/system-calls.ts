import { readSync } from "node:fs";
import { getSystemErrorName } from "node:util";
import { errnoOf } from "./device-errors.ts";
import { loadNativeModule } from "./native.ts";

/** The part of koffi that is used. Its own declaration of `poll` leaves out the callback's status. */
interface Koffi {
  load(path: null): { func(prototype: string): (descriptor: number, request: number, argument: Uint8Array) => number };
  errno(): number;
  node: {
    poll(descriptor: number, options: { readable: true }, callback: (status: number) => void): { close(): void };
  };
}

/** Makes an ioctl call, and throws an error whose `code` names the errno if it fails. */
export type Ioctl = (descriptor: number, request: number, argument: Uint8Array) => void;

/** Binds the C library's ioctl. It is called synchronously, since a GPIO call is far quicker than a thread hop. */
export function loadIoctl(): Ioctl {
  const koffi = loadNativeModule<Koffi>("koffi");
  const ioctl = koffi.load(null).func("int ioctl(int, unsigned long, void *)");
  return (descriptor, request, argument) => {
    if (ioctl(descriptor, request, argument) < 0) throw systemError(getSystemErrorName(-koffi.errno()));
  };
}

/** What to do with the fixed-size records that a device file gives. */
export interface RecordListener {
  /** The view is valid only during the call. */
  record(bytes: DataView): void;
  /** The device has gone or failed, and is no longer watched. */
  failure(error: unknown): void;
}

/** A device file that the event loop is watching. */
export interface RecordWatch {
  /** Delivers whatever has arrived, without waiting for the event loop to notice it. */
  drain(): void;
  /** Stops watching. Call it before closing the descriptor. */
  close(): void;
}

const RECORDS_PER_READ = 64;

/** Reads records as they arrive. The event loop waits on the descriptor itself: no timer, and no pool thread. */
export function watchRecords(descriptor: number, recordBytes: number, listener: RecordListener): RecordWatch {
  const buffer = new Uint8Array(recordBytes * RECORDS_PER_READ);
  let filled = 0;
  let watching = true;

  const close = (): void => {
    if (watching) handle.close();
    watching = false;
  };
  const fail = (error: unknown): void => {
    if (!watching) return;
    close();
    listener.failure(error);
  };
  const readMore = (): boolean => {
    try {
      const count = readSync(descriptor, buffer, filled, buffer.length - filled, null);
      if (count === 0) throw systemError("ENODEV");
      filled += count;
      return true;
    } catch (error) {
      if (errnoOf(error) !== "EAGAIN") fail(error);
      return false;
    }
  };
  const drain = (): void => {
    while (watching && readMore()) {
      const whole = filled - (filled % recordBytes);
      const records = buffer.slice(0, whole).buffer;
      buffer.copyWithin(0, whole, filled);
      filled -= whole;
      for (let at = 0; watching && at < whole; at += recordBytes)
        listener.record(new DataView(records, at, recordBytes));
    }
  };

  // koffi stops polling if the handle is collected. Its callback refers to it, and so keeps it alive.
  const handle = loadNativeModule<Koffi>("koffi").node.poll(descriptor, { readable: true }, (status) => {
    drain();
    if (status < 0) fail(systemError(getSystemErrorName(status)));
  });
  return { drain, close };
}

function systemError(code: string): Error {
  return Object.assign(new Error(code), { code });
}
