"use client";

import { type ReactNode, useEffectEvent, useLayoutEffect, useRef } from "react";
import { Field } from "@/components/ui/field";
import { filterParsers, loadFilters, type Sort, searchLimit, sorts } from "@/lib/articles/filters";
import { StatusOptions } from "../status-options";
import { useFilters } from "./use-filters";

type Choice = "status" | "tag" | "sort";

const sortLabels: Record<Sort, string> = {
  newest: "Newest first",
  oldest: "Oldest first",
  updated: "Last updated",
  title: "Title",
};

export function FilterBar({ tags }: { tags: string[] }): ReactNode {
  const { filters, change, search } = useFilters();
  const searchBox = useRef<HTMLInputElement>(null);

  // What was typed or chosen before hydration has had no `onChange`.
  const catchUp = useEffectEvent((box: HTMLInputElement | null) => {
    if (!box) return;
    const selects = Array.from(box.closest("search")?.querySelectorAll("select") ?? []);
    const isChosen = ({ name, value }: HTMLSelectElement): boolean =>
      value !== (filters[name as Choice] ?? "");
    if (selects.some(isChosen)) {
      change(loadFilters(Object.fromEntries([box, ...selects].map((it) => [it.name, it.value]))));
    } else if (box.value !== box.defaultValue) search(box.value);
  });
  useLayoutEffect(() => catchUp(searchBox.current), []);

  const select = (name: Choice, label: string, options: ReactNode): ReactNode => (
    <Field label={label}>
      {(control) => (
        <select
          {...control}
          name={name}
          value={filters[name] ?? ""}
          onChange={({ target }) => change({ [name]: filterParsers[name].parse(target.value) })}
        >
          {options}
        </select>
      )}
    </Field>
  );

  return (
    <search className="grid grid-cols-2 gap-3 sm:grid-cols-[2fr_1fr_1fr_1fr]">
      <Field label="Search">
        {(control) => (
          <input
            {...control}
            ref={searchBox}
            type="search"
            name="q"
            placeholder="Any words"
            dir="auto"
            maxLength={searchLimit}
            value={filters.q}
            onChange={({ target }) => search(target.value)}
          />
        )}
      </Field>
      {select(
        "status",
        "Status",
        <>
          <option value="">Any status</option>
          <StatusOptions />
        </>,
      )}
      {select(
        "tag",
        "Tag",
        ["", ...tags].map((tag) => (
          <option key={tag} value={tag}>
            {tag || "Any tag"}
          </option>
        )),
      )}
      {select(
        "sort",
        "Sort",
        sorts.map((sort) => (
          <option key={sort} value={sort}>
            {sortLabels[sort]}
          </option>
        )),
      )}
    </search>
  );
}
