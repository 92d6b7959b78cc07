export default function Steps() {
  return <h1>steps</h1>;
}
