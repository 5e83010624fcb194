import { LANGUAGES } from "../analysis/registry";
import { SVG_WIDTH } from "../drawing/svg";
import { TEXT_COLUMNS } from "../drawing/text";

/** The command could not do what it was asked. Its message names the cause. */
export class UsageError extends Error {}

export const HELP = `Fixity shows how an expression groups, why, and what it is worth.

Usage:
  fixity [--port N]       Serve the playground on this machine
  fixity export DIR       Write the site into DIR, for any static host
  fixity eval FILE        Print the grouping and value of each expression
  fixity eval -e TEXT     The same, for TEXT
  fixity eval             The same, for standard input
  fixity prove FILE       Prove or refute each claim with Z3. Takes text as eval does
  fixity test FILE        Look for an input that breaks a contract. Takes text as eval does
  fixity draw FILE        Draw the grouping of each expression. Takes text as eval does
  fixity doctest PATH...  Check the code blocks of Markdown and reStructuredText files or folders

Options of eval, prove and test:
  -l, --language NAME     One of: ${LANGUAGES.map(({ id }) => id).join(", ")}
                          Default: by the file's extension, or ${LANGUAGES[0]?.id ?? ""} without a file
      --json              Print the library's report as JSON
      --input NAME=TEXT   For eval: the value of a free name, as source text. May repeat
      --contracts         For prove: also each postcondition of a function or lemma
      --longer            For prove: give each claim twenty times the usual work
      --seed N            For test: another number gives other inputs. Default: 0
      --runs N            For test: how many inputs to aim for in each routine. Default: 200

Options of draw, besides --language and --input:
      --line N            Draw the expressions on this line, which may be inside a declaration
      --svg               Write SVG instead of text. With --dark, in the dark theme
      --width N           Break rows at N columns (default ${TEXT_COLUMNS}), or with --svg at N pixels (${SVG_WIDTH})

Options of doctest:
  -l, --language NAME     The language of the blocks that name none
      --marked            Check only the blocks that are marked as live
      --update            Rewrite the stated values that are out of date

  -h, --help              Print this
  -v, --version           Print the version

Exit status: 0 on success, 1 if the text has an error, prove leaves a claim unproved, or test or
doctest finds a failure, 2 if the command could not run.`;
