import { enclosed, type Piece, type Pieces, render } from "../../../../machine/text";
import { type ClassType, type FunctionType, known, type Type } from ".";

const MAX_LENGTH = 400;

/** A type as Skip writes it. What is not known is `_`. */
export function typeText(type: Type): string {
  return render(piecesOf(type), MAX_LENGTH).text;
}

/** Lazy, so that a huge type costs no more than the part that is shown. */
function* piecesOf(type: Type): Pieces {
  yield pieceOf(type);
}

function pieceOf(written: Type): Piece {
  const type = known(written);
  switch (type.kind) {
    case "class":
      return classPieces(type);
    case "function":
      return functionPieces(type);
    case "generic":
      return type.name || type.bounds.map(typeText).join(" & ");
    case "variable": {
      const upper = type.uppers.find((one) =>
        one.kind === "class" ? one.class.sort !== "trait" : one.kind === "function",
      );
      return upper ? piecesOf(upper) : "_";
    }
    case "frozen":
      return type.kind;
    default:
      return "_";
  }
}

function* classPieces({ class: of, arguments: types, mode }: ClassType): Pieces {
  const [first] = types;
  if (mode && of.mutable) yield `${mode} `;
  if (of.is("Void")) yield "void";
  else if (of.is("Tuple")) yield enclosed("(", types, piecesOf, ")");
  else if (first && (of.is("Option") || of.is("Awaitable")))
    yield [of.is("Option") ? "?" : "^", piecesOf(first)];
  else yield first ? enclosed(`${of.name}<`, types, piecesOf, ">") : of.name;
}

function* functionPieces({ named, parameters, result, pure, untracked }: FunctionType): Pieces {
  if (untracked) yield "untracked ";
  yield named
    ? enclosed("{", parameters, ({ name = "_", type }) => [`${name}: `, piecesOf(type)], "}")
    : enclosed("(", parameters, ({ type }) => piecesOf(type), ")");
  yield [pure ? " ~> " : " -> ", piecesOf(result)];
}
