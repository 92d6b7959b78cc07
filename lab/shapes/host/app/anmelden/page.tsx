export default function Page() {
  return <h1>Anmelden</h1>;
}
