/** The same plain dialog for every library. */
export function Question({ stay }: { stay: () => void }) {
  return (
    <div role="alertdialog" aria-label="Leave?">
      <button type="button" onClick={stay}>
        Stay
      </button>
    </div>
  );
}
