import { useEffect, useState } from 'react';

/** The answer to a question, or nothing while it is awaited. Memoise `load`: a new one is a new question. */
export function useAsync<T>(load: () => Promise<T>): T | undefined {
  const [last, setLast] = useState<{ load: () => Promise<T>; value: T }>();

  useEffect(() => {
    let wanted = true;
    void load().then((value) => wanted && setLast({ load, value }));
    return () => {
      wanted = false;
    };
  }, [load]);

  return last?.load === load ? last.value : undefined;
}
