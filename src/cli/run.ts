import { parseArgs } from "node:util";
import { version } from "../../package.json";
import { FileError } from "../files/decode";
import { draw } from "./draw";
import { evaluate } from "./evaluate";
import { proveClaims } from "./prove";
import { exportSite, serveSite } from "./site";
import { testRoutines } from "./test";
import { HELP, UsageError } from "./usage";

const OPTIONS = {
  expression: { type: "string", short: "e" },
  language: { type: "string", short: "l" },
  input: { type: "string", multiple: true },
  contracts: { type: "boolean" },
  longer: { type: "boolean" },
  json: { type: "boolean" },
  seed: { type: "string" },
  runs: { type: "string" },
  svg: { type: "boolean" },
  dark: { type: "boolean" },
  width: { type: "string" },
  line: { type: "string" },
  marked: { type: "boolean" },
  update: { type: "boolean" },
  port: { type: "string" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
} as const;

/** Returns the exit status. */
export async function run(args: string[]): Promise<number> {
  try {
    return await dispatch(args);
  } catch (error) {
    // Node's errors about arguments and files carry a code, and name their cause.
    const isExpected =
      error instanceof UsageError ||
      error instanceof FileError ||
      (error instanceof Error && "code" in error);
    if (!isExpected) throw error;
    const isFull = "code" in error && error.code === "ENOSPC";
    console.error(`fixity: ${isFull ? "The disk is full. " : ""}${error.message}`);
    return 2;
  }
}

async function dispatch(args: string[]): Promise<number> {
  const { values, positionals } = parseArgs({
    args: withTextAttached(args),
    options: OPTIONS,
    allowPositionals: true,
  });
  const [command, path, ...extra] = positionals;
  const allow = (...options: string[]): void => {
    const stray = Object.keys(values).find((option) => !options.includes(option));
    if (stray) throw new UsageError(`--${stray} does not go with this command. See fixity --help.`);
    if (extra.length > 0 && command !== "doctest")
      throw new UsageError(`${command ?? ""} takes one path, not ${extra.length + 1}.`);
  };

  if (values.help ?? values.version) {
    console.log(values.help ? HELP : version);
  } else if (command === "eval") {
    allow("expression", "language", "input", "json");
    return evaluate({ ...values, path });
  } else if (command === "prove") {
    allow("expression", "language", "json", "contracts", "longer");
    return proveClaims({ ...values, path });
  } else if (command === "test") {
    allow("expression", "language", "json", "seed", "runs");
    return testRoutines({ ...values, path });
  } else if (command === "draw") {
    allow("expression", "language", "input", "svg", "dark", "width", "line");
    return draw({ ...values, path });
  } else if (command === "doctest") {
    allow("language", "marked", "update");
    return (await import("./doctest")).doctest(positionals.slice(1), values);
  } else if (command === "export") {
    allow();
    exportSite(path);
  } else if (command === undefined) {
    allow("port");
    await serveSite(values.port);
  } else {
    throw new UsageError(`There is no command "${command}". See fixity --help.`);
  }
  return 0;
}

/** Otherwise the text of `-e "-7 / 2"` would pass for an option. */
function withTextAttached(args: string[]): string[] {
  const at = args.findIndex((arg) => arg === "-e" || arg === "--expression");
  const text = args[at + 1];
  return at < 0 || text === undefined ? args : args.toSpliced(at, 2, `--expression=${text}`);
}
