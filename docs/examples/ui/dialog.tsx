// Stands in for the file that `shadcn add dialog` writes: the same parts, without the styles.
export { Dialog, DialogContent, DialogTitle, DialogTrigger } from "@radix-ui/react-dialog";
