// A static export has no dynamic pages.
export default function Live() {
  return <h1>live</h1>;
}
