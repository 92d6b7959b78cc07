import { createNavigation } from "next-intl/navigation";

export const { Link, useRouter } = createNavigation({ locales: ["en", "de"], defaultLocale: "en" });
