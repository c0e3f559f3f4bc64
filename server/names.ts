// The forms of what is typed at the console. The page and the server both check them.

/** A console user's or a station's. */
export const isName = (name: string): boolean => /^\P{Cc}{1,100}$/u.test(name);

/** Wide enough for any mail address. */
export const isUsername = (username: string): boolean => /^[^\s\p{C}]{1,254}$/u.test(username);
