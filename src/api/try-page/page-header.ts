/** The page at `/` sends this header, and says whether it will show the reply or save it as a file. */
export const FROM_PAGE = "rudolf-page";
export type Use = "show" | "save";
