import { parse } from "../syntax";
import {
  childrenIn,
  type ClassDeclaration,
  type ConstantDeclaration,
  type FunctionDeclaration,
  qualified,
} from "../syntax/tree";
import assertions from "./assertions.sk?raw";
import core from "./core.sk?raw";
import list from "./list.sk?raw";
import maps from "./maps.sk?raw";
import math from "./math.sk?raw";
import primitives from "./primitives.sk?raw";
import sequences from "./sequences.sk?raw";
import sorting from "./sorting.sk?raw";

interface Entry {
  node: ClassDeclaration | FunctionDeclaration | ConstantDeclaration;
  /** What it was parsed from. */
  text: string;
  /** The module that it is written in, or empty. */
  module: string;
  /** The base class that lists it among its `children`. */
  family?: string;
}

type LazyEntry = [name: string, read: () => Entry];

/** Each declaration starts at the margin, and is parsed only when a document first needs it. */
const ENTRIES = new Map(
  [core, primitives, sequences, maps, list, sorting, math, assertions].flatMap(entriesInFile),
);

const MODULES = new Set([...ENTRIES.keys()].flatMap((name) => name.split(".").slice(0, -1)));

/** @param name With its module, as in `Math.abs`. */
export function libraryDeclaration(name: string): Entry | undefined {
  return ENTRIES.get(name)?.();
}

/** Each with its module. */
export function libraryNames(): string[] {
  return [...ENTRIES.keys()];
}

export function isLibraryModule(name: string): boolean {
  return MODULES.has(name);
}

function entriesInFile(file: string): LazyEntry[] {
  let module = "";
  return file.split(/^(?=[@a-z])/m).flatMap((text) => {
    module = /^module (\w+)/.exec(text)?.[1] ?? module;
    return entriesOfDeclaration(text, module);
  });
}

function entriesOfDeclaration(text: string, module: string): LazyEntry[] {
  const [, dot, ownName] = /^[@a-z ]*?(?:fun|class|trait|const) (\.?)(\w+)/.exec(text) ?? [];
  if (!ownName) return [];
  const name = dot ? ownName : qualified(module, ownName);
  let parsed: Entry["node"] | undefined;
  const node = (): Entry["node"] => {
    parsed ??= parse(text).tree.items[0] as Entry["node"];
    return parsed;
  };
  const children = /children = .*/.exec(text)?.[0].match(/\w+(?=\()/g) ?? [];
  const child = (at: number): Entry => ({
    node: childrenIn(node() as ClassDeclaration)[at] as ClassDeclaration,
    text,
    module,
    family: name,
  });
  return [
    [name, () => ({ node: node(), text, module })],
    ...children.map((one, at): LazyEntry => [qualified(module, one), () => child(at)]),
  ];
}

const UNSUPPORTED = new Set(
  `ASIO Algorithm ArgumentParser Bencher Chars Cycle Debug Doc Failure FileSystem Glob HH HasClassName
  IndentedWriter Inspect InspectCall InspectLiteral InspectMap InspectObject InspectSpecial InspectString
  InspectVector Int16 Int32 Int8 Integral IntoIterator JSON KeyedIterator KeyedSequence Lexer
  MutableIndexedSequence MutableKeyedSequence Parallel Path Persistent Position Queue QuickCheck
  Random Regex Result Serialization SortedMap SortedSet String Subprocess Success Test TextRange Tuple2
  Tuple3 Tuple4 Type UInt16 UInt32 UInt8 UniqueSequence UnorderedMap UnorderedSet Unsafe Vector arguments cycle
  debug_break debug_json etry exit flush_stdout getBuildVersion getcwd inspect intern localGC now nowNanos
  print_stack_trace profile_report profile_start profile_stop read_line read_stdin read_stdin_bytes
  unsafe_chill_trust_me`.split(/\s+/),
);

/** Whether Skip's own library has a declaration or a module of this name that Fixity's lacks. */
export function isUnsupported(name: string): boolean {
  return UNSUPPORTED.has(name);
}
