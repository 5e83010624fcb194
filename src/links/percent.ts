export interface Decoded {
  text: string;
  /** The first escape that was more likely meant as the operator `%` and a number. */
  doubtful?: { escape: string; character: string };
}

const TRAIL = "%[89ab][0-9a-f]";
/** The escapes of one UTF-8 character. */
const CHARACTER = new RegExp(
  `%[0-7][0-9a-f]|%[cd][0-9a-f]${TRAIL}|%e[0-9a-f](?:${TRAIL}){2}|%f[0-4](?:${TRAIL}){3}`,
  "gi",
);

/** Nothing escapes letters and digits, and source text holds no control characters but these three. */
const DOUBTFUL = /[A-Za-z0-9]|(?![\t\n\r])\p{Cc}/u;

/** Decodes the escapes that are valid and leaves all else as typed. */
export function decodePercents(typed: string): Decoded {
  let doubtful: Decoded["doubtful"];
  const text = typed.replace(CHARACTER, (escape) => {
    const character = decodeOrKeep(escape);
    if (escape.length === 3 && DOUBTFUL.test(character)) doubtful ??= { escape, character };
    return character;
  });
  return { text, doubtful };
}

function decodeOrKeep(escape: string): string {
  try {
    return decodeURIComponent(escape);
  } catch {
    return escape;
  }
}
