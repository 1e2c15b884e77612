/** The command line is wrong, as opposed to a file that it names. */
export class Misuse extends Error {}

export const usage = `Usage:
  plainweave check [files, folders or -] [--fix] [--json] [--render] [--base /repo/]
      Reports mistakes as file:line:column. With no path, it checks the current folder.
      In a folder it reads .html and .htm files, and skips node_modules and hidden
      folders. - is standard input.
      --fix        Mends what has one sure answer.
      --json       Prints an array of { file, line, column, message, rule, fix, isWarning }.
      --render     Also opens each page in Chrome, narrow and wide, light and dark.
      --shots DIR  With --render: saves the pictures.
      --network    With --render: lets the page reach other hosts.

  plainweave build <folder> [-o OUT] [--base /repo/] [--keep NAME...]
      Finishes any generator's output, in place or into OUT: links the stylesheet, cut to
      what the site uses, the typefaces of its looks, and the scripts that each page needs;
      renders card lists, numbers and dates; and checks. In OUT it removes what it wrote
      before and the site no longer has.
      Hidden files are not copied, but for .well-known, .nojekyll and .htaccess.
      --base  The path under which the site is served.
      --keep  Patterns, elements, attributes or looks that scripts add later, or all.

  plainweave inline <file or -> [-o out.html]
      Makes one file from a page or a fragment, with its styles, scripts, data, pictures
      and fonts. A look's typefaces are cut to the page's characters. It prints the result,
      unless given -o.

  plainweave init <folder>
      Starts a small Eleventy site there.

  With build and inline:
      --no-fonts Brings no typefaces. Each look then uses the reader's own fonts.
  With build, inline, init, --fix and --shots:
      --dry-run  Lists the files that would change, and changes none.
  With build, inline and init:
      --force    Replaces a file that is read-only, or that Plainweave did not write.

  plainweave --help, plainweave --version

Exit status: 0 when clean or with warnings alone, 1 on errors, 2 on misuse.`;
