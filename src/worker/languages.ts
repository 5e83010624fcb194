export { type LanguageEntry, LANGUAGES } from "../analysis/registry";
