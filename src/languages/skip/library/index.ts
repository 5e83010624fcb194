import type { Parsed } from "../../../syntax/document";
import { parse } from "../syntax";
import { childrenIn, type ClassDeclaration } from "../syntax/tree";
import { type FunctionDeclaration, isClass, type Item } from "../syntax/tree";
import core from "./core.sk?raw";
import maps from "./maps.sk?raw";
import primitives from "./primitives.sk?raw";
import sequences from "./sequences.sk?raw";

export const librarySource = [core, primitives, sequences, maps].join("\n");

interface Entry {
  node: ClassDeclaration | FunctionDeclaration;
  /** The base class that lists it among its `children`. */
  family?: string;
}

let entries: Map<string, Entry> | undefined;

/** The library is parsed once, on first use. */
export function libraryDeclaration(name: string): Entry | undefined {
  return (entries ??= indexOf(parse(librarySource))).get(name);
}

function indexOf({ tree }: Parsed<Item>): Map<string, Entry> {
  const all = tree.items.flatMap((node): Entry[] => {
    if (!isClass(node)) return node.kind === "function" ? [{ node }] : [];
    return [{ node }, ...childrenIn(node).map((child) => ({ node: child, family: node.name.text }))];
  });
  return new Map(all.map((entry) => [entry.node.name.text, entry]));
}

const OMITTED = new Set(
  `ASIO Algorithm ArgumentParser Chars Cycle Debug Doc Failure FileSystem Glob HasClassName Inspect
  InspectCall InspectLiteral InspectObject InspectString Int16 Int32 Int8 Integral IntoIterator JSON
  KeyedIterator KeyedSequence List Math MutableIndexedSequence Nullable Number Parallel Path Persistent
  Queue QuickCheck Random Regex Result RuntimeError Serialization SortedMap SortedSet String Subprocess
  Success Tuple2 Tuple3 Tuple4 Type UInt16 UInt32 UInt8 UniqueSequence UnorderedMap UnorderedSet Unsafe
  Vector abs arguments assertEqual assertFailure assertFalse assertNotEqual assertThrows assertTrue cycle
  debug debug_break exit flush_stdout getcwd inspect intern localGC now nowNanos print_error
  print_error_ln profile_report profile_start profile_stop read_line read_stdin throwKeyNotFound
  throwOutOfBounds unsafe_chill_trust_me`.split(/\s+/),
);

/** Whether Skip's own library has a declaration or a module of this name that Fixity's lacks. */
export function isOmitted(name: string): boolean {
  return OMITTED.has(name);
}
