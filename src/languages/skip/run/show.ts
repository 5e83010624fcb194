import { Closure } from "../../../machine/code";
import { Float } from "../../../machine/float";
import { enclosed, type Piece, type Pieces, render } from "../../../machine/text";
import { Character, type Value } from "../../../machine/value";
import { Class } from "../check/classes";
import { quoted } from "../syntax/escapes";
import { floatLiteral } from "../syntax/literals";
import { Callable, FunctionValue, Instance } from "./values";

/** A value as source text. An iterator has none, and neither has a failed `async`: they are named in angle brackets. */
export function* piecesOf(value: Value): Pieces {
  if (value instanceof Instance) {
    if (value.state === "mutable" && !value.tag.is("Generator")) yield "mutable ";
    yield objectPieces(value);
  } else if (value instanceof FunctionValue) {
    const { definition, receiver } = value;
    const { module, owner } = definition.scope;
    if (owner) yield [piecesOf(receiver), receiver instanceof Class ? "::" : "."];
    else if (module && !definition.node.global) yield `${module}.`;
    yield definition.node.name.text;
  } else yield scalarText(value);
}

/** Short enough for a message. */
export function preview(value: Value): string {
  return render(piecesOf(value), 60).text;
}

function scalarText(value: Exclude<Value, Instance>): string {
  if (typeof value === "string") return quoted(value, '"');
  if (value instanceof Character) return quoted(value.text, "'");
  if (value instanceof Float) return floatLiteral(value.value);
  if (value instanceof Class) return value.name;
  if (value instanceof Closure && value.code instanceof Callable) return value.code.text;
  return typeof value === "object" || value === undefined ? "void" : String(value);
}

function objectPieces({ tag, fields }: Instance): Piece {
  switch (tag.scope.inLibrary && tag.name) {
    case "Tuple":
      return enclosed("(", fields, piecesOf, ")");
    case "Array":
    case "Vector":
      return enclosed(`${tag.name}[`, fields, piecesOf, "]");
    case "Map":
      return enclosed(
        "Map[",
        entriesOf(fields),
        ([key, item]) => [piecesOf(key), " => ", piecesOf(item)],
        "]",
      );
    case "Set":
      return enclosed("Set[", entriesOf((fields[0] as Instance).fields), ([key]) => piecesOf(key), "]");
    case "Generator":
      return "<iterator>";
    case "Awaitable":
      return fields[1] ? "<failed async>" : ["async ", piecesOf(fields[0])];
    default:
      return tag.named
        ? enclosed(
            `${tag.name}{`,
            fields,
            (field, at) => [`${tag.fields[at]?.name ?? "_"} => `, piecesOf(field)],
            "}",
          )
        : enclosed(`${tag.name}(`, fields, piecesOf, ")");
  }
}

/** The first field of a map is a vector of optional pairs. */
function* entriesOf([entries]: Value[]): Generator<Value[]> {
  for (const {
    fields: [pair],
  } of (entries as Instance).fields as Instance[])
    if (pair) yield (pair as Instance).fields;
}
