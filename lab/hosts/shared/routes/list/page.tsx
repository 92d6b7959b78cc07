import { Link } from "@/routing";

export default function List() {
  return (
    <main>
      <h1>list</h1>
      {/* Without the Navigation API, this is what `window.navigation` is. */}
      <nav id="navigation">
        <Link id="open" href="/form">
          Open the form
        </Link>
      </nav>
    </main>
  );
}
