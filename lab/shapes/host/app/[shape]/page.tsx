import { Shape } from "@/forms";
import { readNote } from "@/store";

export default async function Page({ params }: { params: Promise<{ shape: string }> }) {
  return <Shape name={(await params).shape} note={await readNote()} />;
}
