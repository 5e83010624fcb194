import { argument, type Known, resolved, type Type } from ".";
import { enclosed, type Pieces, render } from "../../../../machine/text";

const MAX_LENGTH = 300;

export function typeText(type: Type): string {
  return render(pieces(type), MAX_LENGTH).text;
}

/** For messages. */
export function quoted(type: Type): string {
  return `\`${typeText(type)}\``;
}

function known(type: Type): Known | undefined {
  const found = resolved(type);
  return found.tag === "unknown" ? found.defaultType : found;
}

function* pieces(type: Type): Pieces {
  const found = known(type);
  if (!found || found.tag === "any") yield "?";
  else if (found.tag === "seq" && known(argument(found))?.tag === "char") yield "string";
  else if (found.tag === "tuple") {
    yield enclosed(
      "(",
      found.args,
      (arg, index) => [found.ghosts?.[index] ? "ghost " : "", pieces(arg)],
      ")",
    );
  } else if (found.tag === "arrow") {
    const inputs = found.args.slice(0, -1);
    const bare = inputs.length === 1 && !["arrow", "tuple"].includes(known(argument(found))?.tag ?? "");
    yield [
      enclosed(bare ? "" : "(", inputs, pieces, bare ? "" : ")"),
      ` ${found.arrow ?? "->"} `,
      pieces(argument(found, -1)),
    ];
  } else {
    const size = found.tag === "array" && found.size === 1 ? "" : (found.size ?? "");
    yield `${found.symbol?.name ?? found.tag}${size}${found.nullable ? "?" : ""}`;
    if (found.args.length > 0) yield enclosed("<", found.args, pieces, ">");
  }
}
