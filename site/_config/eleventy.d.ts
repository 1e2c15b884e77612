declare module "@11ty/eleventy-plugin-syntaxhighlight" {
  const plugin: { pairedShortcode(code: string, language: string, lines: string, options: object): string };
  export default plugin;
}
