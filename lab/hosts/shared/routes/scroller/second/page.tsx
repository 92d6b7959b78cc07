export default function Second() {
  return <h1 style={{ height: 1000 }}>second</h1>;
}
