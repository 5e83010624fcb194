interface DecodedFile {
  /** With LF line ends and no byte-order mark. */
  text: string;
  /** Set when the encoding had to be guessed. */
  warning?: string;
}

/** Says, in words for the user, why a file cannot be read. */
export class FileError extends Error {}

/** Reads source text however an editor saved it. */
export function decodeFile(name: string, bytes: Uint8Array): DecodedFile {
  const encoding = markedEncoding(bytes) ?? unmarkedUtf16(bytes);
  const exact = decode(bytes, encoding ?? "utf-8");
  if (exact === undefined && encoding) {
    throw new FileError(`\`${name}\` begins as ${encoding.toUpperCase()} but is cut off or damaged.`);
  }
  const text = withPlainLineEnds(exact ?? decodeWindows1252(bytes));
  if (text.includes("\0")) {
    throw new FileError(`\`${name}\` is not text in UTF-8, UTF-16 or Windows-1252. Save it as UTF-8.`);
  }
  if (exact !== undefined) return { text };
  return { text, warning: `\`${name}\` is not UTF-8, so it was read as Windows-1252.` };
}

export function withPlainLineEnds(text: string): string {
  return text.replace(/\r\n?/g, "\n");
}

function markedEncoding([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xff && second === 0xfe) return "utf-16le";
  if (first === 0xfe && second === 0xff) return "utf-16be";
  return first === 0xef && second === 0xbb && third === 0xbf ? "utf-8" : undefined;
}

/** Source text is mostly ASCII, so in UTF-16 every other byte tends to be zero. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const sample = bytes.subarray(0, 1024);
  const zeros = (parity: number): number =>
    sample.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.abs(even - odd) <= sample.length / 8) return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}

function decode(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** Some releases of Node read Windows-1252 as Latin-1, unless they are asked to stream. */
function decodeWindows1252(bytes: Uint8Array): string {
  return new TextDecoder("windows-1252").decode(bytes, { stream: true });
}
