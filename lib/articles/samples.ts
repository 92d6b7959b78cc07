import type { Article, Status } from "./article";

const subjects: [subject: string, tag: string][] = [
  ["sourdough", "food"],
  ["night trains", "travel"],
  ["balcony gardens", "garden"],
  ["bookbinding", "craft"],
  ["tide pools", "nature"],
  ["bicycle repair", "craft"],
  ["winter soups", "food"],
  ["coastal paths", "travel"],
  ["compost", "garden"],
  ["letterpress", "design"],
  ["birdsong", "nature"],
  ["street maps", "design"],
  ["pickling", "food"],
  ["island ferries", "travel"],
  ["seed saving", "garden"],
  ["pottery", "craft"],
  ["stargazing", "nature"],
  ["shop signs", "design"],
  ["green tea", "food"],
];

const angles: [opening: string, tag: string][] = [
  ["A first look at", "guide"],
  ["Field notes on", "notes"],
  ["The case for", "opinion"],
  ["A year of", "notes"],
  ["Common mistakes in", "guide"],
  ["A short history of", "history"],
  ["Second thoughts on", "opinion"],
  ["Ten questions about", "guide"],
  ["What winter taught us about", "notes"],
  ["The forgotten origins of", "history"],
  ["In praise of", "opinion"],
  ["Budgeting for", "guide"],
  ["One weekend of", "notes"],
];

const leads = [
  "Most advice about * starts with equipment, which is the least of it.",
  "We kept a notebook on * for a season, and the dull pages proved the useful ones.",
  "Nobody needs a course to begin with *, only a free afternoon.",
  "The old handbooks on * disagree about nearly everything.",
  "Readers ask about * more often than the editors expected.",
  "There is a slow way into *, and it turns out to be the quicker one.",
  "Weather has more say in * than any plan does.",
];

const sentences = [
  "Start small, change one thing at a time, and write down what happened.",
  "The first attempt will disappoint, so make it cheap.",
  "A local library or club can save months of guessing.",
  "Patience matters, but so does knowing when to stop for the day.",
  "Borrow before buying, and buy second-hand when the time comes.",
  "What looks like talent is mostly the habit of paying attention.",
  "Mornings are best, while the light is good and the streets are quiet.",
  "Every region has its own customs, each defended as the only sensible one.",
  "After a few weeks the rules fade and judgement takes over.",
  "The reward is modest, and it lasts.",
];

/** Text that shows what search and the editor cope with. These follow the first ten articles. */
const specimens: [title: string, body: string][] = [
  ["Crème brûlée at the corner café", "Search for “creme brulee” and this still turns up."],
  ["Große Straßen, kleine Gärten", "Ein Spaziergang durch die Höfe der Stadt."],
  ["Καφές στην Αθήνα", "Ένας μικρός οδηγός για αργά πρωινά."],
  ["東京の小さな本屋", "路地の奥にある本屋を歩いて回りました。"],
  ["حدائق على السطوح", "دليل قصير لزراعة النعناع في المدينة."],
  ["100% rye, no shortcuts 🍞", "The recipe is filed as rye_loaf, <b>tags</b> and all."],
];

const sampleStatuses: Status[] = ["published", "draft", "published", "review", "published"];
const lastUpdate = Date.UTC(2025, 5, 30, 9);
const hour = 3_600_000;

function pick<T>(choices: T[], index: number): T {
  return choices[index % choices.length] as T;
}

/** The sample with this id, out of `count`. Always the same, so tests can rely on it. */
export function sampleArticle(id: number, count: number): Omit<Article, "id" | "version"> {
  const [subject, topic] = pick(subjects, id - 1);
  const [opening, genre] = pick(angles, id - 1);
  const part = Math.ceil(id / (subjects.length * angles.length));
  const paragraph = (...steps: number[]): string =>
    steps.map((step) => pick(sentences, id + step)).join(" ");
  const lead = pick(leads, id).replace("*", subject);

  const [title, body] = specimens[id - 11] ?? [
    `${opening} ${subject}${part > 1 ? `, part ${part}` : ""}`,
    `${lead} ${paragraph(0, 3)}\n\n${paragraph(5, 6, 9)}`,
  ];
  return {
    title,
    body,
    status: pick(sampleStatuses, id),
    tags: [topic, genre],
    createdAt: lastUpdate - ((count - id) * 3 + 200) * hour,
    updatedAt: lastUpdate - ((count - id) * 3 + ((id * 37) % 200)) * hour,
  };
}
