import { notFound } from "next/navigation";

/** Where proxy.ts sends an unknown id. It is prerendered with the status 404. */
export default function MissingPage(): never {
  notFound();
}
