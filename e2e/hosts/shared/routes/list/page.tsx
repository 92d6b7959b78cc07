import { Link } from "@/routing";

export default function List() {
  return (
    <main>
      <h1>list</h1>
      <Link id="open" href="/form">
        Open the form
      </Link>
    </main>
  );
}
