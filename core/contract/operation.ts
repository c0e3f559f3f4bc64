/** An operation's types. At run time it is empty, and only its name counts. */
interface Declaration<Request, Answer> {
  readonly signature?: [Request] extends [void] ? () => Answer : (request: Request) => Answer;
}

/** Declares what the renderer sends, which is `void` for nothing, and what the host answers. */
export function operation<Request, Answer>(): Declaration<Request, Answer> {
  return {};
}
