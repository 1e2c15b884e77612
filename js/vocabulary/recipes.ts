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
    recipe("landing", "Landing page", "A hero, bands, pricing and a sign-up form."),
    recipe("docs", "Documentation", "A side menu, contents, tabs and code to copy."),
    recipe("blog", "Blog index", "Cards that are links, topics and pages."),
    recipe("post", "Blog post", "A byline, a wide picture and a small chart."),
    recipe("directory", "Team directory", "Avatars, roles and tags."),
    recipe("gallery", "Photo gallery", "A grid of pictures that open in a lightbox."),
    recipe("slides", "Slide deck", "Slides that fill the window, and print one to a page."),
    recipe("changelog", "Changelog", "Releases on a timeline."),
  ],
  Reports: [
    recipe("dashboard", "Dashboard", "Big figures, tables with bars, and a dropdown."),
    recipe("incident", "Incident report", "Facts, a timeline, a diff and actions."),
    recipe("ci-report", "CI report", "Failures that unfold, and a table of jobs."),
    recipe("transcript", "Agent transcript", "Turns, tool calls and diffs."),
    recipe("work-log", "Work log", "Steps, with their output."),
    recipe("live-log", "Live log", "It follows a file as that grows."),
    recipe("results", "Results table", "Plain HTML that sorts and filters."),
    recipe("milestones", "Milestones", "A horizontal timeline under a banner."),
    recipe(
      "deployments",
      "Deployment log",
      "It reads JSON Lines, so a script need only append a line.",
    ),
    recipe("events", "Event stream", "Call setItems() from a socket, and only new rows are made."),
  ],
  "Shops and apps": [
    recipe("product", "Product page", "Pictures, choices and tabs."),
    recipe("products", "Product listing", "A grid of cards from JSON."),
    recipe("catalogue", "Catalogue", "From a spreadsheet, with search, filters and prices."),
    recipe("board", "Task board", "Columns that scroll on a phone."),
    recipe("settings", "Settings", "Forms as cards, with a list of sections."),
    recipe("conversation", "Conversation", "Two sides of a timeline, and a reply."),
  ],
};
