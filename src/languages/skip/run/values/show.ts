import { Closure } from "../../../../machine/code";
import { Float } from "../../../../machine/float";
import { enclosed, type Piece, type Pieces, render } from "../../../../machine/text";
import { Character, type Value } from "../../../../machine/value";
import { Class } from "../../check/names/classes";
import { quoted } from "../../syntax/escapes";
import { floatLiteral } from "../../syntax/literals";
import { Callable, FunctionValue, Instance } from ".";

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

function objectPieces(object: Instance): Piece {
  const { tag, fields } = object;
  const contents = contentsOf(object);
  if (contents) return enclosed(`${contents.name}[`, contents.items, itemPieces, "]");
  if (tag.is("Generator")) return "<iterator>";
  if (tag.is("Awaitable")) return fields[1] ? "<failed async>" : ["async ", piecesOf(fields[0])];
  if (!tag.named) return enclosed(tag.is("Tuple") ? "(" : `${tag.name}(`, fields, piecesOf, ")");
  const fieldPieces = (field: Value, at: number): Piece => [
    `${tag.fields[at]?.name ?? "_"} => `,
    piecesOf(field),
  ];
  return enclosed(`${tag.name}{`, fields, fieldPieces, "}");
}

function itemPieces({ key, value }: CollectionItem): Piece {
  return key === undefined ? piecesOf(value) : [piecesOf(key), " => ", piecesOf(value)];
}

/** Only the items of a map have keys. */
interface CollectionItem {
  key?: Value;
  value: Value;
}

/** The class and the items of the literal that makes one of the library's collections. A mutable list has none. */
export function contentsOf(object: Instance): { name: string; items: Iterable<CollectionItem> } | undefined {
  const { tag, fields, state } = object;
  if (tag.is("Array") || tag.is("Vector")) return { name: tag.name, items: elementsOf(fields) };
  if (tag.is("Map")) return { name: tag.name, items: entriesOf(object) };
  if (tag.is("Set")) return { name: tag.name, items: keysOf(fields[0] as Instance) };
  const isList = tag.is("List.Cons") || tag.is("List.Nil");
  return isList && state !== "mutable" ? { name: "List", items: headsOf(object) } : undefined;
}

function* elementsOf(values: Value[]): Generator<CollectionItem> {
  for (const value of values) yield { value };
}

/** The first field of a map is a vector of optional pairs. */
function* entriesOf(map: Instance): Generator<CollectionItem> {
  for (const option of (map.fields[0] as Instance).fields as Instance[]) {
    const pair = option.fields[0] as Instance | undefined;
    if (pair) yield { key: pair.fields[0], value: pair.fields[1] };
  }
}

function* keysOf(map: Instance): Generator<CollectionItem> {
  for (const { key } of entriesOf(map)) yield { value: key };
}

function* headsOf(list: Instance): Generator<CollectionItem> {
  for (let rest = list; rest.fields.length > 0; rest = rest.fields[1] as Instance)
    yield { value: rest.fields[0] };
}
