"use client";

import { FormProvider } from "react-hook-form";
import { guardForms } from "@/components/guard-forms";

export const Form = guardForms(FormProvider);
