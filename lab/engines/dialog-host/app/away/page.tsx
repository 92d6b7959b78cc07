import Link from "next/link";

export default function Away() {
  return (
    <Link id="return" href="/">
      Return
    </Link>
  );
}
