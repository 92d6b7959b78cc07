// A drop zone and previews, as any form has them. They know nothing of guards or drafts.
import { type DragEvent, type ReactNode, useEffect, useState } from "react";
import { sizeOf } from "./size";

export function DropZone({ onFiles }: { onFiles: (files: File[]) => void }): ReactNode {
  const [isOver, setOver] = useState(false);
  function drag(event: DragEvent): void {
    event.preventDefault();
    setOver(event.type === "dragover");
    if (event.type === "drop") onFiles([...event.dataTransfer.files]);
  }
  return (
    <label
      onDragOver={drag}
      onDragLeave={drag}
      onDrop={drag}
      className={`relative cursor-pointer rounded-lg border border-dashed px-4 py-6 text-center text-muted-foreground text-sm outline-ring outline-offset-2 hover:bg-muted has-focus-visible:outline-2 ${isOver ? "border-ring bg-muted" : "border-input"}`}
    >
      Drop files here, or <span className="font-medium text-brand">choose some</span>
      <input
        type="file"
        multiple
        className="sr-only"
        onChange={({ target }) => {
          onFiles([...(target.files ?? [])]);
          target.value = "";
        }}
      />
    </label>
  );
}

function Thumbnail({ file }: { file: File }): ReactNode {
  const [address, setAddress] = useState<string>();
  useEffect(() => {
    if (!file.type.startsWith("image/")) return;
    const created = URL.createObjectURL(file);
    setAddress(created);
    return () => {
      setAddress(undefined);
      URL.revokeObjectURL(created);
    };
  }, [file]);
  return (
    <div className="grid size-12 shrink-0 place-items-center overflow-hidden rounded-md bg-muted font-medium text-muted-foreground text-xs uppercase">
      {address ? (
        <img
          src={address}
          alt=""
          className="size-12 object-cover"
          onError={() => setAddress(undefined)}
        />
      ) : (
        <span aria-hidden="true">{file.name.match(/\.(\w{1,4})$/)?.[1] ?? "file"}</span>
      )}
    </div>
  );
}

interface PreviewsProps {
  files: File[];
  onRemove: (index: number) => void;
}

export function Previews({ files, onRemove }: PreviewsProps): ReactNode {
  if (files.length === 0) return null;
  return (
    <ul aria-label="Attachments" className="grid grid-cols-1 gap-2 sm:grid-cols-2">
      {files.map((file, index) => (
        <li key={index} className="flex items-center gap-3 rounded-lg border p-2 text-sm">
          <Thumbnail file={file} />
          <div className="min-w-0 grow">
            <p className="truncate font-medium">{file.name}</p>
            <p className="text-muted-foreground text-xs">{sizeOf(file.size)}</p>
          </div>
          <button
            type="button"
            aria-label={`Remove ${file.name}`}
            className="grid pointer-coarse:size-11 size-8 shrink-0 cursor-pointer place-items-center rounded-md text-muted-foreground hover:bg-accent"
            onClick={() => onRemove(index)}
          >
            <svg aria-hidden="true" viewBox="0 0 16 16" width="14" height="14">
              <path d="m4 4 8 8m0-8-8 8" stroke="currentColor" strokeWidth="1.5" />
            </svg>
          </button>
        </li>
      ))}
    </ul>
  );
}
