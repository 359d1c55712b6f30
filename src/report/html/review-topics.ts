import type { ReviewNote } from "../../conversion/contract.js";

export type Topic = ReviewNote["topic"];

export const reviewTopics: Readonly<Record<Topic, { readonly title: string; readonly advice: string }>> = {
  lateBinding: {
    title: "Late binding",
    advice:
      "The member is found by name at run time, so the compiler will not notice a rename. Add a type where you can.",
  },
  macro: {
    title: "Macros",
    advice: "The text is compiled at run time, and stays X#. Keep the names that it uses, and test it with real data.",
  },
  pointer: {
    title: "Pointers",
    advice: "This is unsafe code. Check sizes and casts before you run it as a 64-bit process.",
  },
  windowsOnly: {
    title: "Windows-only calls",
    advice: "This builds anywhere, and runs on Windows alone. Replace it if the program must run elsewhere.",
  },
};

export const topics = Object.keys(reviewTopics) as Topic[];
