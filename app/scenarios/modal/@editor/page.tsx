// A slot keeps what it shows until another of its routes matches. This one closes the modal.
export { default } from "./default";
