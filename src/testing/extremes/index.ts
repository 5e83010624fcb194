import type { Language } from "../../analysis";
import { B3 } from "./b3";
import { DAFNY } from "./dafny";
import { COMMON, type Extremes } from "./extremes";
import { SKIP } from "./skip";
import { SPARK } from "./spark";

export type { Shape } from "./extremes";

const OWN: Record<Language, Extremes> = { dafny: DAFNY, b3: B3, skip: SKIP, spark: SPARK };

/** For the tests of limits, and for the benchmark of growth. */
export function extremesOf(language: Language): Extremes {
  return { ...OWN[language], long: { ...COMMON, ...OWN[language].long } };
}
