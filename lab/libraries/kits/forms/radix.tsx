import * as Accordion from "@radix-ui/react-accordion";
import * as Dialog from "@radix-ui/react-dialog";
import * as Popover from "@radix-ui/react-popover";
import * as Tabs from "@radix-ui/react-tabs";
import { Fragment, useEffect, useState } from "react";
import { GuardedForm } from "@/components/guarded-form";
import { formOf } from "./record";

const Fruit = ({ values }) => <input aria-label="Fruit" name="fruit" defaultValue={values.fruit} />;
const Notes = ({ values, ...props }) => (
  <textarea aria-label="Notes" name="notes" defaultValue={values.notes} {...props} />
);

/** As in shadcn's Accordion, whose fields are unmounted only once this has run. */
const slideAway = `@keyframes away { to { opacity: 0 } }
  [role=region][data-state=closed] { animation: away 100ms }`;

const TwoTabs = ({ first, children }) => (
  <Tabs.Root defaultValue="first">
    <Tabs.List>
      <Tabs.Trigger value="first">First</Tabs.Trigger>
      <Tabs.Trigger value="second">Second</Tabs.Trigger>
    </Tabs.List>
    <Tabs.Content value="first">{first}</Tabs.Content>
    <Tabs.Content value="second">{children}</Tabs.Content>
  </Tabs.Root>
);

export const InTabs = formOf(({ values }) => (
  <TwoTabs first={<Fruit values={values} />}>
    <Notes values={values} />
  </TwoTabs>
));

export const PlainTabs = (props) => (
  <GuardedForm {...props}>
    <TwoTabs>
      <textarea aria-label="Notes" name="notes" />
      <input aria-label="Remark" />
    </TwoTabs>
  </GuardedForm>
);

export const TabsAboveForm = (props) => (
  <Tabs.Root defaultValue="first">
    <Tabs.List>
      <Tabs.Trigger value="first">First</Tabs.Trigger>
      <Tabs.Trigger value="second">Second</Tabs.Trigger>
    </Tabs.List>
    <PanelsAlone {...props} />
  </Tabs.Root>
);

const PanelsAlone = formOf(({ values }) => (
  <>
    <Tabs.Content value="first">
      <Fruit values={values} />
    </Tabs.Content>
    <Tabs.Content value="second">
      <Notes values={values} />
    </Tabs.Content>
  </>
));

/** It first fills its hidden input once it has mounted, as editors and Radix's Select do. */
function Counter({ defaultValue }) {
  const [count, setCount] = useState("");
  useEffect(() => {
    const timer = setTimeout(() => setCount(defaultValue));
    return () => clearTimeout(timer);
  }, [defaultValue]);
  return (
    <>
      <output aria-label="Count">{count}</output>
      <input type="hidden" name="count" value={count} />
      <button type="button" onClick={() => setCount(count + 1)}>
        More
      </button>
    </>
  );
}

export const WidgetInTab = formOf(({ values }) => (
  <TwoTabs>
    <Counter defaultValue={values.count} />
  </TwoTabs>
));

export const RowsInPanels = formOf(function Fields({ values }) {
  const [tags, setTags] = useState(values.tags);
  return (
    <TwoTabs>
      <Accordion.Root type="multiple">
        {tags.map((tag, index) => (
          <Accordion.Item key={tag} value={tag}>
            <Accordion.Trigger>{tag}</Accordion.Trigger>
            <Accordion.Content>
              <input aria-label="Tag" name={`tags.${index}`} defaultValue={tag} />
            </Accordion.Content>
            <button type="button" onClick={() => setTags(tags.toSpliced(index, 1))}>
              Remove {tag}
            </button>
          </Accordion.Item>
        ))}
      </Accordion.Root>
    </TwoTabs>
  );
});

export const AlikeRows = formOf(({ values }) => (
  <Accordion.Root type="single">
    {values.tags.map((tag, index) => (
      <Accordion.Item key={index} value={`row ${index}`}>
        <Accordion.Trigger>Details</Accordion.Trigger>
        <Accordion.Content>
          <input aria-label="Tag" name={`tags.${index}`} defaultValue={tag} />
        </Accordion.Content>
      </Accordion.Item>
    ))}
  </Accordion.Root>
));

export const InDialog = formOf(({ values }) => (
  <Dialog.Root>
    <Dialog.Trigger>Second</Dialog.Trigger>
    <Dialog.Portal>
      <Dialog.Content aria-describedby={undefined}>
        <Dialog.Title>Add notes</Dialog.Title>
        <Notes values={values} />
      </Dialog.Content>
    </Dialog.Portal>
  </Dialog.Root>
));

export const InAccordion = formOf(({ values }) => (
  <Accordion.Root type="single" defaultValue="First">
    <style>{slideAway}</style>
    {Object.entries({ First: Fruit, Second: Notes }).map(([name, Field]) => (
      <Accordion.Item key={name} value={name}>
        <Accordion.Header>
          <Accordion.Trigger>{name}</Accordion.Trigger>
        </Accordion.Header>
        <Accordion.Content>
          <Field values={values} />
        </Accordion.Content>
      </Accordion.Item>
    ))}
  </Accordion.Root>
));

const inPopover = (Place) =>
  formOf(({ values }) => (
    <>
      <button type="button">First</button>
      <Fruit values={values} />
      <Popover.Root>
        <Popover.Trigger>Second</Popover.Trigger>
        <Place>
          <Popover.Content side="right">
            <Notes values={values} />
          </Popover.Content>
        </Place>
      </Popover.Root>
    </>
  ));

export const InPopover = inPopover(Fragment);
export const InPortal = inPopover(Popover.Portal);

export const RequiredInHiddenTab = formOf(() => (
  <Tabs.Root defaultValue="first">
    <style>{"[role=tabpanel][data-state=inactive] { display: none }"}</style>
    <Tabs.List>
      <Tabs.Trigger value="first">First</Tabs.Trigger>
      <Tabs.Trigger value="second">Second</Tabs.Trigger>
    </Tabs.List>
    <Tabs.Content value="first" />
    <Tabs.Content value="second" forceMount>
      <Notes values={{}} required />
      <input aria-label="Remark" required />
    </Tabs.Content>
  </Tabs.Root>
));
