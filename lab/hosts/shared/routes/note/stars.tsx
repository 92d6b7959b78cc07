"use client";

import { useState } from "react";

/** A widget that is in the form only as a hidden input. */
export function Stars({ name, defaultValue }: { name: string; defaultValue: number }) {
  const [stars, setStars] = useState(defaultValue);
  return (
    <>
      <button id="stars" type="button" onClick={() => setStars(stars + 1)}>
        {stars}
      </button>
      <input type="hidden" name={name} value={stars} />
    </>
  );
}
