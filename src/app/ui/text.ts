/** Cuts a message into prose, at even indices, and code, at odd ones. Code may be a lone backtick. */
export function splitCode(message: string): string[] {
  return message.split(/`(`|[^`]+)`/);
}

/** Cuts the middle out of a text that is too long. */
export function shortened(text: string, limit: number): string {
  if (text.length <= limit) return text;
  const head = text.slice(0, Math.ceil(limit / 2)).replace(/[\ud800-\udbff]$/, "");
  const tail = text.slice(-Math.floor(limit / 2)).replace(/^[\udc00-\udfff]/, "");
  return `${head}…${tail}`;
}
