import { HtmlBasePlugin } from "@11ty/eleventy";
import plainweave from "plainweave/eleventy";

export default function (eleventy) {
  eleventy.addPlugin(plainweave);
  // Lets the site live under a path: npx eleventy --pathprefix=/notes/
  eleventy.addPlugin(HtmlBasePlugin);
  eleventy.addFilter("day", (date) => new Date(date).toISOString().slice(0, 10));
  eleventy.addPassthroughCopy("src/**/*.{avif,jpg,jpeg,png,svg,webp,csv}");
}

export const config = { dir: { input: "src" } };
