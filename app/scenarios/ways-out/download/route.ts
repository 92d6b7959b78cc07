export function GET(): Response {
  return new Response("A download leaves the page, and its guard, in place.\n", {
    headers: { "content-disposition": 'attachment; filename="note.txt"' },
  });
}
