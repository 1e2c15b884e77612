import { tsImport } from "tsx/esm/api";

export default async function (eleventy) {
  const { configure } = await tsImport("./site/_config/configure.ts", import.meta.url);
  configure(eleventy);
}

export const config = {
  dir: { input: "site" },
  // Not "html": the examples are data, and the site decides where they go.
  templateFormats: ["md", "njk"],
  markdownTemplateEngine: "njk",
};
