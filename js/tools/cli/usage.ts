/** The command line is wrong, as opposed to a file that it names. */
export class Misuse extends Error {}

export const usage = `Usage:
  plainweave check [files, folders or -] [--json]
      Reports mistakes in Plainweave markup as file:line:column. With no path, it checks
      the current folder. In a folder it reads .html and .htm files, and skips
      node_modules and hidden folders. - is standard input.
      --json  Prints an array of { file, line, column, message }, with isWarning on warnings.

  plainweave inline <file or -> [-o out.html]
      Makes one file from a page or a fragment, with the stylesheet, the scripts that it
      needs and the local JSON of its card lists. It prints the result, unless given -o.

  plainweave --help, plainweave --version

Exit status: 0 when clean or with warnings alone, 1 on errors, 2 on misuse.`;
