import { parse } from "../syntax";
import { childrenIn, type ClassDeclaration, type FunctionDeclaration } from "../syntax/tree";
import core from "./core.sk?raw";
import maps from "./maps.sk?raw";
import primitives from "./primitives.sk?raw";
import sequences from "./sequences.sk?raw";

interface Entry {
  node: ClassDeclaration | FunctionDeclaration;
  /** The base class that lists it among its `children`. */
  family?: string;
}

/** Each declaration starts at the margin, and is parsed only when a document first needs it. */
const READERS = new Map(
  [core, primitives, sequences, maps].flatMap((file) => file.split(/^(?=[@a-z])/m)).flatMap(readersIn),
);

export function libraryDeclaration(name: string): Entry | undefined {
  return READERS.get(name)?.();
}

function readersIn(text: string): [string, () => Entry][] {
  const name = /^[@a-z ]*?(?:fun|class|trait) (\w+)/.exec(text)?.[1];
  if (!name) return [];
  let parsed: Entry["node"] | undefined;
  const node = (): Entry["node"] => (parsed ??= parse(text).tree.items[0] as Entry["node"]);
  const children = /children = .*/.exec(text)?.[0].match(/\w+(?=\()/g) ?? [];
  const child = (at: number): Entry => ({
    node: childrenIn(node() as ClassDeclaration)[at] as ClassDeclaration,
    family: name,
  });
  return [
    [name, () => ({ node: node() })],
    ...children.map((one, at): [string, () => Entry] => [one, () => child(at)]),
  ];
}

const OMITTED = new Set(
  `ASIO Algorithm ArgumentParser Chars Cycle Debug Doc Failure FileSystem Glob HasClassName Inspect
  InspectCall InspectLiteral InspectObject InspectString Int16 Int32 Int8 Integral IntoIterator JSON
  KeyedIterator KeyedSequence List Math MutableIndexedSequence Nullable Number Parallel Path Persistent
  Queue QuickCheck Random Regex Result RuntimeError Serialization SortedMap SortedSet String Subprocess
  Success Test Tuple2 Tuple3 Tuple4 Type UInt16 UInt32 UInt8 UniqueSequence UnorderedMap UnorderedSet Unsafe
  Vector abs arguments assertEqual assertFailure assertFalse assertNotEqual assertThrows assertTrue cycle
  debug debug_break exit flush_stdout getcwd inspect intern localGC now nowNanos print_error
  print_error_ln profile_report profile_start profile_stop read_line read_stdin throwKeyNotFound
  throwOutOfBounds unsafe_chill_trust_me`.split(/\s+/),
);

/** Whether Skip's own library has a declaration or a module of this name that Fixity's lacks. */
export function isOmitted(name: string): boolean {
  return OMITTED.has(name);
}
