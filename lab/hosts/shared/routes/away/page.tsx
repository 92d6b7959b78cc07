import { MidRender } from "./mid-render";

export default function Away() {
  return (
    <>
      <MidRender />
      <h1>away</h1>
    </>
  );
}
