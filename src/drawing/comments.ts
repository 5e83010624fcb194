import type { Lexicon } from "../languages/profile";

/** For the text between two nodes, which holds no literals. Each comment leaves a space. */
export function withoutComments(text: string, { lineComment, blockComment }: Lexicon): string {
  let [code, depth, at] = ["", 0, 0];
  while (at < text.length) {
    if (blockComment && (depth === 0 || blockComment.nests) && text.startsWith(blockComment.open, at)) {
      depth++;
      at += blockComment.open.length;
    } else if (blockComment && depth > 0 && text.startsWith(blockComment.close, at)) {
      depth--;
      at += blockComment.close.length;
      code += " ";
    } else if (depth === 0 && text.startsWith(lineComment, at)) {
      const end = text.indexOf("\n", at);
      at = end < 0 ? text.length : end;
    } else {
      if (depth === 0) code += text.charAt(at);
      at++;
    }
  }
  return code;
}
