/** Cuts the middle out of a text that is too long. */
export function shortened(text: string, limit: number): string {
  if (text.length <= limit) return text;
  const head = text.slice(0, Math.ceil(limit / 2)).replace(/[\ud800-\udbff]$/, "");
  const tail = text.slice(-Math.floor(limit / 2)).replace(/^[\udc00-\udfff]/, "");
  return `${head}…${tail}`;
}

/** What a terminal would obey, XML forbids, or would reorder the text around it. */
const INVISIBLE = /[\p{Cc}\p{Cs}\p{Bidi_Control}\u2028\u2029\ufffe\uffff]/gu;
const CONTROL_PICTURES = 0x2400;

/** A tab becomes ␉, a line break ␊, and so on. What has no such picture becomes U+FFFD. */
export function visible(text: string): string {
  return text.replace(INVISIBLE, (it) =>
    it < " " ? String.fromCharCode(CONTROL_PICTURES + it.charCodeAt(0)) : "\ufffd",
  );
}

const WIDE =
  /[\p{Emoji_Presentation}\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff00-\uff60\uffe0-\uffe6\u{20000}-\u{3ffff}]/gu;
const ZERO_WIDTH = /[\p{Mn}\p{Me}\p{Cf}]/gu;

/** How many columns of a monospaced font a text takes. */
export function columnsOf(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  return text.replace(ZERO_WIDTH, "").replace(WIDE, "..").replace(/./gu, ".").length;
}
