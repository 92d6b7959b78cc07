import { Note } from "./guards";

export default function Page() {
  return (
    <>
      <h1>stays</h1>
      <Note id="text" />
    </>
  );
}
