// A typedoc plugin, and so plain JavaScript. It gives the site the README's table of contents, which spares the guides
// front matter that a code host would show as a table.

import { readFileSync } from "node:fs";
import { Comment, CommentTag, Converter, ReflectionCategory, ReflectionKind } from "typedoc";

/** Later than typedoc's own sorting into categories. */
const LAST = -1000;

/** What typedoc calls. */
export function load(app) {
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => categorizeSignals(project));
  app.converter.on(Converter.EVENT_RESOLVE_END, ({ project }) => arrange(project, app), LAST);
}

/** The signals package is exported as it is, and its comments know nothing of these categories. */
function categorizeSignals(project) {
  for (const item of project.children.flatMap((module) => module.children)) {
    if (project.getSymbolIdFromReflection(item)?.packageName !== "@preact/signals-core") continue;
    item.comment ??= new Comment();
    item.comment.blockTags.push(new CommentTag("@category", [{ kind: "text", text: "State" }]));
  }
}

/** Lists the guides by topic and title, then the API. Whatever has no place is a warning, which fails the build. */
function arrange(project, { options, logger }) {
  const unlisted = new Map(project.documents.map((guide) => [`${guide.name}.md`, guide]));
  const topics = readTopics(options.getValue("readme")).map(({ title, paths }) => {
    const guides = paths.flatMap((path) => unlisted.get(path) ?? []);
    for (const path of paths) unlisted.delete(path);
    for (const guide of guides) guide.name = /^# (.+)/.exec(guide.content[0].text)?.[1] ?? guide.name;
    return categoryOf(title, guides);
  });
  project.categories = [...topics, categoryOf("API", project.getChildrenByKind(ReflectionKind.Module))];

  for (const path of unlisted.keys()) logger.warn(`${path} is not in the README's table of pages.`);
  const categories = project.children.flatMap((module) => module.categories ?? []);
  const strays = categories.filter(({ title }) => title === options.getValue("defaultCategory"));
  for (const { name } of strays.flatMap(({ children }) => children)) logger.warn(`${name} has no @category.`);
}

/** The rows of the table under "Manual". */
function readTopics(readme) {
  const [, manual] = readFileSync(readme, "utf8").split(/^## Manual$/m);
  return [...manual.matchAll(/^\| *(.+?) *\|(.*\]\(.*)$/gm)].map(([, title, links]) => ({
    title,
    paths: [...links.matchAll(/\]\((.+?)\)/g)].map(([, path]) => path),
  }));
}

function categoryOf(title, children) {
  return Object.assign(new ReflectionCategory(title), { children });
}
