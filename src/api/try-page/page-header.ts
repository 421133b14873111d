/** The page at `/` sends this header, so that messages are worded for it. */
export const FROM_PAGE = "rudolf-page";
