export default function NoEditor(): null {
  return null;
}
