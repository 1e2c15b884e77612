export interface Recipe {
  /** Of its file in site/recipes/examples/. */
  name: string;
  title: string;
  summary: string;
}

const recipe = (name: string, title: string, summary: string): Recipe => ({ name, title, summary });

/** Whole pages to copy, by what they are for. */
export const recipes: Record<string, Recipe[]> = {
  Sites: [
    recipe("landing", "Landing page", "A split hero, a band of figures, steps and prices."),
    recipe("docs", "Documentation", "A side menu, contents, tabs and code to copy."),
    recipe("post", "Blog post", "A byline, a wide picture, and cards that are links."),
    recipe("changelog", "Changelog", "Releases on a timeline, with the newest as a card."),
    recipe("portfolio", "Portfolio", "One large picture and three small, in a lightbox."),
    recipe("cv", "CV", "Three figures, a history, and facts at the side."),
  ],
  Occasions: [
    recipe("invitation", "Invitation", "A title over a picture, a programme and a reply card."),
    recipe("menu", "Restaurant menu", "Courses in two columns, with dots to each price."),
    recipe("results", "Results table", "A headline over plain HTML that sorts and filters."),
    recipe("slides", "Slide deck", "Slides that fill the window, and print one to a page."),
  ],
  Reports: [
    recipe("dashboard", "Dashboard", "Figures with their changes, and tables with bars."),
    recipe("incident", "Incident report", "The verdict in a band, then a timeline and a diff."),
    recipe("milestones", "Milestones", "Progress bars and a horizontal timeline."),
    recipe("ci-report", "CI report", "Failures that unfold, and a table of jobs."),
    recipe("work-log", "Work log", "An agent’s steps, with tool calls and diffs."),
    recipe(
      "deployments",
      "Deployment log",
      "It reads JSON Lines, so a script need only append a line.",
    ),
    recipe("events", "Event stream", "A live log that follows a file as that grows."),
  ],
  "Shops and apps": [
    recipe("product", "Product page", "Pictures, choices and tabs."),
    recipe("catalogue", "Catalogue", "From a spreadsheet, with search, filters and prices."),
    recipe("board", "Task board", "Columns that scroll on a phone, and colours for categories."),
    recipe("settings", "Settings", "Forms as cards, with a list of sections."),
    recipe("conversation", "Conversation", "Two sides of a timeline, and a reply."),
  ],
};
