import createNextIntlPlugin from "next-intl/plugin";

export default createNextIntlPlugin("./intl-request.ts")({ reactCompiler: true });
