import { useEffect, useState } from 'react';

/** The answer to a question, or nothing while it is awaited. Memoise `ask`: a new one is a new question. */
export function useAnswer<T>(ask: () => Promise<T>): T | undefined {
  const [last, setLast] = useState<{ ask: () => Promise<T>; answer: T }>();

  useEffect(() => {
    let wanted = true;
    void ask().then((answer) => wanted && setLast({ ask, answer }));
    return () => {
      wanted = false;
    };
  }, [ask]);

  return last?.ask === ask ? last.answer : undefined;
}
