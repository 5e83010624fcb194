import { isStaticError, type Rule, type Trial } from "../model";
import { VERIFIER } from "./evaluate";

const onlyDafnyRefuses = ({ fixity, tool }: Trial): boolean => !isStaticError(fixity) && tool.kind === "type";

const someModeAccepts = ({ tool }: Trial): boolean =>
  tool.kind === "accepted" || tool.dissent?.kind === "accepted";

export const rules: Rule[] = [
  {
    name: "newer than the release",
    evidence: "The manual has `fp32` and `fp64`. Dafny 4.11.0 knows neither them nor their `~`.",
    applies: ({ expression = "", tool }) => isStaticError(tool) && /\bfp(32|64)\b/.test(expression),
  },
  {
    name: "refused after 4.11.0",
    evidence:
      "One of the release's two type systems accepts it and the other does not. Fixity's message says so.",
    applies: (trial) =>
      trial.fixity.kind === "type" &&
      trial.tool.dissent !== undefined &&
      someModeAccepts(trial) &&
      trial.fixity.text.includes("4.11"),
  },
  {
    name: "weaker inference",
    evidence:
      "The refreshed type system gives up on inferring a type. With default options Dafny accepts it.",
    applies: (trial) =>
      onlyDafnyRefuses(trial) && someModeAccepts(trial) && /\?\d|does not agree with/.test(trial.tool.text),
  },
  {
    name: "pattern before inference",
    evidence:
      "Dafny refuses `var (a, b) := Id((1, 2))` for want of a type, and takes it with `Id<(int, int)>`.",
    applies: (trial) => onlyDafnyRefuses(trial) && /^to use a pattern.*found \?\d+\)$/.test(trial.tool.text),
  },
  {
    name: "no context",
    evidence: "Dafny needs a context to give `[]` or `x => y => x - y` a type. A bare expression has none.",
    applies: (trial) =>
      onlyDafnyRefuses(trial) &&
      /\?\d/.test(trial.tool.text) &&
      /^(\[\]$|\w+ =>)/.test(trial.expression ?? ""),
  },
  {
    name: "compiled code contradicts the verifier",
    evidence:
      "The verifier proves Fixity's value. The Python that Dafny writes gets `RotateRight` wrong, for one.",
    applies: ({ tool }) => tool.dissent?.route === VERIFIER,
  },
  {
    name: "index of a multiset",
    evidence: "The verifier does not look inside a multiset's index: it passes `multiset{0}[1 / 0]`.",
    applies: ({ fixity, tool, forms }) =>
      fixity.kind === "runtime" && tool.kind === "value" && forms.includes("int: $multiset[$int]"),
  },
];
