export default function Page() {
  return <h1>stays</h1>;
}
