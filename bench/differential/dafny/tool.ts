// The five things that Dafny is asked to do, each to many units in one process.
import { resolve as absolute } from "node:path";
import { concatenate, type Stage, versionOf, withFiles } from "../batches";

/** Declarations, and the body of a method `Run` beside them. */
export interface Unit {
  prelude: string;
  declarations: string;
  body: string;
}

/** The messages of a unit's errors, or why Dafny could not say. */
export type Errors = string[] | { failure: string };

export type Execution = { output: string } | { raised: string } | { failure: string };

/** The options that come closest to the reference manual, which is newer than the release. */
export const REFRESHED = ["--type-system-refresh", "--general-newtypes", "--general-traits=datatype"];

const named = process.env.DAFNY ?? "dafny";
const DAFNY = named.includes("/") ? absolute(named) : named;
const QUIET = ["--allow-warnings", "--show-snippets=false"];
const LIMITS = ["--cores=1", "--resource-limit=2000000", "--verification-time-limit=20"];
const ERROR = /^(\w+)\.dfy\((\d+),-?\d+\): Error: (.*)$/gm;
/** An import that fails before any other module is resolved. */
const STOP_AFTER_PARSING = "module Stop { import Missing }";

const DRIVER = `
import contextlib, importlib, io, json, sys
sys.path.insert(0, "cases-py")
for index in range(int(sys.argv[1])):
    output = io.StringIO()
    try:
        run = importlib.import_module(f"Case{index}").default__.Run
    except Exception as error:
        print(json.dumps({"failure": repr(error)}))
        continue
    try:
        with contextlib.redirect_stdout(output):
            run()
        print(json.dumps({"output": output.getvalue().replace(f"Case{index}.", "")}))
    except Exception as error:
        print(json.dumps({"raised": repr(error)}))
`;

let version: string | undefined;

export function findDafny(): string {
  version ??= [
    `Dafny ${versionOf(DAFNY, "Install it with `dotnet tool install --global dafny --version 4.11.0`, and put it on PATH or name it in DAFNY.")}`,
    versionOf("z3", "Dafny's verifier needs it on PATH: `apt install z3`."),
    versionOf("python3", "It runs what Dafny compiles: `apt install python3`."),
  ].join(", ");
  if (!version.startsWith("Dafny 4.11."))
    throw new Error(`The check needs Dafny 4.11, and found ${version}.`);
  return version;
}

const failure = (log: string): { failure: string } => ({ failure: log.trim().slice(0, 300) });
const preludeOf = (units: Unit[]): string => `module Prelude {\n${units[0]?.prelude ?? ""}\n}`;
const moduleOf = ({ declarations, body }: Unit, index: number): string =>
  `module Case${index} { import opened Prelude\n${declarations}\nmethod Run() {\n${body}\n} }`;

function errorsByUnit(log: string, unitAt: (line: number, file: string) => number): Map<number, string[]> {
  const errors = new Map<number, string[]>();
  for (const [, file = "", line, message = ""] of log.matchAll(ERROR)) {
    const unit = unitAt(Number(line), file);
    errors.set(unit, [...(errors.get(unit) ?? []), message]);
  }
  return errors;
}

/** Once Dafny has finished, a unit that it did not complain of has no errors. */
const completed = (units: Unit[], errors: Map<number, string[]>): Map<number, Errors> =>
  new Map(units.map((_, index) => [index, errors.get(index) ?? []]));

const refusals = (errors: Map<number, string[]>): Map<number, { failure: string }> =>
  new Map([...errors].map(([index, messages]) => [index, failure(messages.join("\n"))]));

/** A file for each unit, so that no error spills into the next. */
export const parsing = (): Stage<Unit, Errors> => ({
  name: "dafny-parse",
  settings: findDafny(),
  batchSize: 1000,
  giveUp: failure,
  attempt(units) {
    const files = Object.fromEntries(units.map((unit, index) => [`${index}.dfy`, moduleOf(unit, index)]));
    const log = withFiles({ ...files, "stop.dfy": "stop" }, (run) =>
      run(DAFNY, "resolve", ...QUIET, ...Object.keys(files), "stop.dfy"),
    );
    const errors = errorsByUnit(log, (_, file) => Number(file));
    return {
      log,
      results: log.includes("parse errors detected") ? completed(units, errors) : new Map<number, Errors>(),
    };
  },
});

/** Dafny's printer drops the parentheses that it read and writes those that its tree needs. */
export const printing = (): Stage<Unit, string | { failure: string }> => ({
  name: "dafny-print",
  settings: [findDafny(), STOP_AFTER_PARSING],
  batchSize: 2000,
  giveUp: failure,
  attempt(units) {
    const { text, pieceAt } = concatenate(STOP_AFTER_PARSING, units.map(moduleOf));
    const log = withFiles({ "cases.dfy": text }, (run) =>
      run(DAFNY, "resolve", ...QUIET, "--print=-", "cases.dfy"),
    );
    if (log.includes("parse errors detected"))
      return { log, results: new Map([...refusals(errorsByUnit(log, pieceAt))].slice(0, 1)) };
    // The printer numbers each `_` in a comment, and keeps the parentheses of `(f)(x)`.
    const plain = log.replace(/ \/\* _v\d+ \*\//g, "").replace(/(?<![\w>)])\(([\w<>]+)\)\(/g, "$1(");
    const modules = [...plain.matchAll(/^module Case(\d+) \{$(.*?)^\}$/gms)];
    return { log, results: new Map(modules.map(([, index, printed = ""]) => [Number(index), printed])) };
  },
});

/** A module for each unit, as one error would spare the rest of its module the later passes. */
export const resolving = (options: string[]): Stage<Unit, Errors> => ({
  name: "dafny-resolve",
  settings: [findDafny(), options],
  batchSize: 250,
  giveUp: failure,
  attempt(units) {
    const { text, pieceAt } = concatenate(preludeOf(units), units.map(moduleOf));
    const log = withFiles({ "cases.dfy": text }, (run) =>
      run(DAFNY, "resolve", ...QUIET, ...options, "cases.dfy"),
    );
    const errors = errorsByUnit(log, pieceAt);
    const hasFinished = /type errors detected|did not attempt verification/.test(log);
    if (hasFinished && !errors.has(-1) && !log.includes("internal error"))
      return { log, results: completed(units, errors) };
    errors.delete(-1);
    return { log, results: errors };
  },
});

/** Compiles to Python, where a driver can catch what each unit raises. */
export const executing = (options: string[]): Stage<Unit, Execution> => ({
  name: "dafny-run",
  settings: [findDafny(), options, DRIVER],
  batchSize: 250,
  giveUp: failure,
  attempt(units) {
    const { text, pieceAt } = concatenate(preludeOf(units), units.map(moduleOf));
    return withFiles({ "cases.dfy": text, "driver.py": DRIVER }, (run) => {
      const flags = ["--no-verify", "--include-runtime", ...QUIET, ...options];
      const log = run(DAFNY, "translate", "py", ...flags, "cases.dfy");
      if (/Error|Exception/.test(log)) return { log, results: refusals(errorsByUnit(log, pieceAt)) };
      const lines = run("python3", "driver.py", String(units.length)).match(/^\{.*/gm) ?? [];
      return { log, results: new Map(lines.map((line, index) => [index, JSON.parse(line) as Execution])) };
    });
  },
});

/** Units without declarations share the prelude's module, as the verifier starts anew for each module. */
export const verifying = (options: string[]): Stage<Unit, Errors> => ({
  name: "dafny-verify",
  settings: [findDafny(), options, LIMITS],
  batchSize: 100,
  giveUp: failure,
  attempt(units) {
    const pieces = units.map((unit, index) =>
      unit.declarations === "" ? `method Run${index}() {\n${unit.body}\n}` : moduleOf(unit, index),
    );
    const { text, pieceAt } = concatenate(`${preludeOf(units)} import opened Prelude`, pieces);
    const log = withFiles({ "cases.dfy": text }, (run) =>
      run(DAFNY, "verify", ...QUIET, ...LIMITS, ...options, "cases.dfy"),
    );
    const errors = errorsByUnit(log, pieceAt);
    if (!log.includes("verifier finished") || /Exception|internal error/.test(log))
      return { log, results: log.includes("errors detected") ? refusals(errors) : new Map<number, Errors>() };
    const results = completed(units, errors);
    for (const [index, messages] of errors)
      if (messages.some((message) => /out of resource|timed out/.test(message)))
        results.set(index, failure(messages.join("\n")));
    return { log, results };
  },
});
