import { Rows } from "@/rows";

export default function List() {
  return <Rows page="list" />;
}
