import { Fault } from "../../../../machine/fault";
import { charge, LIMITS } from "../../../../machine/limits";
import { enclosed, type Pieces, render } from "../../../../machine/text";
import { Character, type Value } from "../../../../machine/value";
import { Instance, VOID } from "../values";
import { contentsOf, preview } from "../values/show";
import { plainText } from "./text";

/** Text, or a bracketed list that stands on one line if it fits and has a line for each item if not. */
type Doc = string | { open: string; items: Iterable<LabelledValue>; close: string };

/** A value, which may follow the name of a field or the key of a map. */
interface LabelledValue {
  label?: string;
  key?: Value;
  value: Value;
}

const WIDTH = 80;
/** In a value with more parts than this, every list is broken. */
const MAX_PARTS_TO_FIT = 1000;

/** What `debug` prints for a value. */
export function debugText(value: Value): string {
  const pieces = new Printer(!isLarge(value)).pieces(value, "", 0);
  // A text that is cut short is still too long to print, and so stops the run.
  return `${render(pieces, 2 * LIMITS.outputLength).text}\n`;
}

class Printer {
  private column = 0;

  constructor(private readonly mayFit: boolean) {}

  /** @param trailing How many characters must follow on the same line. */
  *pieces(value: Value, indent: string, trailing: number): Pieces {
    const doc = docOf(value);
    const line = this.mayFit ? render(flat(value), WIDTH - this.column - trailing) : undefined;
    if (typeof doc === "string") yield this.written(doc);
    else if (line?.complete) yield this.written(line.text);
    else {
      const inner = `${indent}  `;
      let isEmpty = true;
      yield this.written(doc.open);
      for (const { label = "", key, value: part } of doc.items) {
        isEmpty = false;
        yield this.newLine(inner) + this.written(label);
        if (key !== undefined) {
          yield this.pieces(key, inner, " => ".length);
          yield this.written(" => ");
        }
        yield this.pieces(part, inner, ",".length);
        yield this.written(",");
      }
      yield (isEmpty ? "" : this.newLine(indent)) + this.written(doc.close);
    }
  }

  private written(text: string): string {
    this.column += text.length;
    return text;
  }

  private newLine(indent: string): string {
    this.column = indent.length;
    return `\n${indent}`;
  }
}

function* flat(value: Value): Pieces {
  const doc = docOf(value);
  if (typeof doc === "string") yield doc;
  else yield enclosed(doc.open, doc.items, flatItem, doc.close);
}

function flatItem({ label = "", key, value }: LabelledValue): Pieces {
  return key === undefined ? [label, flat(value)] : [flat(key), " => ", flat(value)];
}

/** A text counts once for itself, and once as an item. */
function isLarge(root: Value): boolean {
  const pending = [root];
  let parts = 0;
  for (const value of pending) {
    const doc = docOf(value);
    if (typeof doc === "string") parts++;
    else
      for (const item of doc.items) {
        parts++;
        if (parts > MAX_PARTS_TO_FIT) return true;
        pending.push(...(item.key === undefined ? [item.value] : [item.key, item.value]));
      }
  }
  return parts > MAX_PARTS_TO_FIT;
}

function docOf(value: Value): Doc {
  charge(10);
  if (value === VOID) return "void";
  if (typeof value === "string") return json(value);
  if (value instanceof Character)
    return `Char(${value.code}, ${/^[ -~]$/.test(value.text) ? json(value.text) : "<<unprintable>>"})`;
  if (!(value instanceof Instance)) return plainText(value) ?? cannotPrint(value);
  const { tag, fields } = value;
  if (tag.is("Generator") || tag.is("Awaitable") || tag.member("inspect")) return cannotPrint(value);
  const contents = contentsOf(value);
  if (contents) return { open: `${contents.name}[`, items: contents.items, close: "]" };
  if (!tag.named) {
    const items = fields.map((field) => ({ value: field }));
    return { open: tag.is("Tuple") ? "(" : `${tag.name}(`, items, close: ")" };
  }
  const items = tag.fields.map(({ name = "_" }, at) => ({ label: `${name} => `, value: fields[at] }));
  return { open: `${tag.name}{`, items, close: "}" };
}

/** Only printable ASCII stands for itself. */
function json(text: string): string {
  charge(text.length);
  return JSON.stringify(text).replace(
    /[^ -~]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

function cannotPrint(value: Value): never {
  throw new Fault("unsupported", `Fixity does not know what \`debug\` prints for \`${preview(value)}\``);
}
