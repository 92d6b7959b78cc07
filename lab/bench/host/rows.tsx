const numbers = Array.from({ length: 50 }, (_, index) => index + 1);

/** A page's worth of content. */
export function Rows({ page }: { page: string }) {
  return (
    <main id={page}>
      {numbers.map((number) => (
        <article key={number}>
          <h2>Article {number}</h2>
          <p>A line about it.</p>
        </article>
      ))}
    </main>
  );
}
