import { HtmlBasePlugin } from "@11ty/eleventy";
import plainweave from "plainweave/eleventy";

export default function (eleventy) {
  eleventy.addPlugin(plainweave);
  // Lets the site live under a path: npx eleventy --pathprefix=/notes/
  eleventy.addPlugin(HtmlBasePlugin);
  eleventy.addFilter("day", (date) => new Date(date).toISOString().slice(0, 10));
  // A file beside a post goes with it. What is in public/ goes to the root of the site.
  eleventy.addPassthroughCopy("src/**/*.{avif,gif,jpg,jpeg,png,svg,webp,mp3,mp4,webm,pdf}", {
    mode: "html-relative",
  });
  eleventy.addPassthroughCopy({ public: "/" });
}

// With no template language in Markdown, braces in a post stay as they are.
export const config = { dir: { input: "src" }, markdownTemplateEngine: false };
