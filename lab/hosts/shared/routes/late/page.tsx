export default function Late() {
  return <h1>late</h1>;
}
