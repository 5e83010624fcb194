import type { Subject } from "../model";
import { grammar } from "./forms";
import { askGnat, findGnat } from "./oracle";
import { rules } from "./rules";

export const spark: Subject = { grammar, rules, findTool: findGnat, ask: askGnat };
