/** Writes the characters that `marks` finds as `\u001b` and the like, so that JSON keeps its meaning. */
export function escapeInJson(text: string, marks: RegExp): string {
  return text.replace(marks, (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, '0')}`);
}
