export { default as Link } from "next/link";
export { useRouter } from "next/navigation";
