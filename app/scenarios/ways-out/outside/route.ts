const page = `<!doctype html>
<html lang="en">
<meta name="viewport" content="width=device-width">
<meta name="color-scheme" content="light dark">
<title>Outside</title>
<main style="font-family: system-ui; margin: 2rem">
<h1>Outside</h1>
<p>Plain HTML, which Next does not render. Use the browser's Back button.</p>
</main>`;

export function GET(): Response {
  return new Response(page, { headers: { "content-type": "text/html; charset=utf-8" } });
}
