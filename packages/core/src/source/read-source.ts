import { fileURLToPath } from "node:url";
import { GlowwormError, invalidOption, quote } from "@glowworm/errors";

/**
 * Where a font or an image comes from: a path, a `file:` URL, or the bytes of the file.
 *
 * @category Images
 */
export type FileSource = string | URL | Uint8Array | ArrayBuffer;

/** What is being read, and how large it may be. */
export interface SourceOptions {
  kind: "font" | "image";
  maxBytes: number;
}

/** The content of a file, which is never empty. */
export interface SourceFile {
  bytes: Uint8Array;
  /** The subject of a sentence about it: `The image "logo.png"`, or `The image given as bytes`. */
  name: string;
}

const URL_WITH_SCHEME = /^(?:[a-z][a-z\d+.-]+:\/\/|data:|file:)/i;

/** Reads a whole file, after checking that it is an ordinary one within the size limit. */
export async function readSource(source: FileSource, options: SourceOptions): Promise<SourceFile> {
  if (source instanceof Uint8Array || source instanceof ArrayBuffer) {
    const name = `The ${options.kind} given as bytes`;
    checkSize(name, source.byteLength, options);
    // A copy, since decoding may be put off and the caller may reuse its buffer.
    return { bytes: new Uint8Array(source instanceof ArrayBuffer ? source.slice(0) : source), name };
  }
  const path = pathOf(source, options.kind);
  const name = `The ${options.kind} ${JSON.stringify(path.length > 200 ? `…${path.slice(-200)}` : path)}`;
  try {
    return { bytes: await readOrdinaryFile(path, name, options), name };
  } catch (error) {
    throw error instanceof GlowwormError ? error : unreadable(name, error);
  }
}

function pathOf(source: unknown, kind: string): string {
  if (typeof source === "string" && !URL_WITH_SCHEME.test(source)) return source;
  if (typeof source !== "string" && !(source instanceof URL)) {
    throw invalidOption(`The source of the ${kind}`, source, "Pass a path, a file: URL or the bytes of the file.");
  }
  try {
    return fileURLToPath(source);
  } catch (cause) {
    const problem = `The ${kind} ${quote(String(source))} is not a local file.`;
    throw new GlowwormError("unreadable-file", problem, "Fetch it yourself and pass the bytes.", { cause });
  }
}

async function readOrdinaryFile(path: string, name: string, options: SourceOptions): Promise<Uint8Array> {
  const { readFile, stat } = await import("node:fs/promises");
  const status = await stat(path);
  if (!status.isFile()) {
    const what = status.isDirectory() ? "a directory" : "a device, pipe or socket";
    throw new GlowwormError("unreadable-file", `${name} is ${what}.`, "Give the path of an ordinary file.");
  }
  checkSize(name, status.size, options);
  const content = await readFile(path);
  checkSize(name, content.length, options);
  return new Uint8Array(content.buffer, content.byteOffset, content.length);
}

function checkSize(name: string, size: number, { kind, maxBytes }: SourceOptions): void {
  if (size === 0) throw new GlowwormError(`bad-${kind}`, `${name} is empty.`, "Copy or download it again.");
  if (size <= maxBytes) return;
  const problem = `${name} has ${size} bytes, and the limit is ${maxBytes} (${maxBytes / 2 ** 20} MiB).`;
  throw new GlowwormError("limit-exceeded", problem, `Use a smaller ${kind}.`);
}

function unreadable(name: string, cause: unknown): GlowwormError {
  const { code, message } = cause as NodeJS.ErrnoException;
  const fail = (problem: string, remedy: string): GlowwormError =>
    new GlowwormError("unreadable-file", `${name} ${problem}.`, remedy, { cause });
  if (code === "ENOENT" || code === "ENOTDIR") {
    return fail("does not exist", `Check the path; a relative one starts from ${process.cwd()}.`);
  }
  if (code === "EACCES" || code === "EPERM") return fail("may not be read", "Give this user permission to read it.");
  return fail(`cannot be read (${code ?? message})`, "Check the path and the disk.");
}
