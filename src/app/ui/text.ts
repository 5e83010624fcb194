export { shortened } from "../../drawing/characters";

/** Cuts a message into prose, at even indices, and code, at odd ones. Code may be a lone backtick. */
export function splitCode(message: string): string[] {
  return message.split(/`(`|[^`]+)`/);
}
